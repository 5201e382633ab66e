import { Refusal } from '@raildeal/input';
import { laneName, scaleDemand } from '@raildeal/model';
import { type FilePreview, STUDY_LIMITS } from '@raildeal/protocol';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/forms/button.js';
import { DataTable } from '../../ui/layout/data-table.js';
import { Dialog } from '../../ui/layout/dialog.js';
import { SelectField } from '../../ui/forms/field.js';
import { formatAmount, formatCount } from '../../ui/text/format.js';
import { ErrorNotice, Loading, Notice } from '../../ui/layout/notice.js';
import { NumberField } from '../../ui/forms/number-field.js';
import { useUnits } from '../../ui/text/units.js';
import { withoutAdvice } from '../demand/advice.js';
import { QuestionCard } from '../demand/question-card.js';
import { nextQuestion, queryOf, type ReadOptions } from '../demand/read-options.js';
import { useReading } from '../demand/use-reading.js';
import { FileButton } from '../file-button.js';
import { asLine } from '../words.js';
import type { NetworkBench } from './network-bench.js';
import { type Group, matchRoutes, originColumn, originIn, routeColumn, routesOf } from './route-match.js';
import { useLaneFits } from './use-lane-fits.js';

interface ImportProps extends NetworkBench {
  hostKey: string;
  file: File;
  onClose: () => void;
}

/** A lane had no demand on a date with no waybill of its own. */
const WAYBILLS: ReadOptions = { missing: 'zero' };
const LITRES = /^(l|lit(re|er)s?)$/i;

function isSameUnit(read: string, own = ''): boolean {
  return read.toLowerCase() === own.toLowerCase() || (LITRES.test(read) && LITRES.test(own));
}

interface MatchingProps extends ImportProps {
  options: ReadOptions;
  routes: Group;
  origins?: Group;
}

function Matching({
  study,
  edit,
  hostKey,
  file,
  options,
  routes,
  origins,
  onClose,
}: MatchingProps): ReactNode {
  const { network } = study;
  const { units } = useUnits();
  const [chosen, setChosen] = useState(() =>
    matchRoutes(network.lanes, routes, Boolean(origins)).map((route, index) =>
      !origins || originIn(origins, network.lanes[index]) ? route : undefined,
    ),
  );
  const [typedFactor, setFactor] = useState<number>();
  const [refusal, setRefusal] = useState<Refusal>();
  const isOwn = (condition: string): boolean =>
    [routes, origins].some((group) => group && condition.startsWith(`${group.column}:`));
  const others = (options.where ?? []).filter((condition) => !isOwn(condition));
  const queries = network.lanes.map((lane, index) => {
    const origin = origins ? [`${origins.column}:${originIn(origins, lane) ?? '*'}`] : [];
    return (
      chosen[index] &&
      queryOf({ ...options, where: [...others, ...origin, `${routes.column}:${chosen[index]}`] })
    );
  });
  const answers = useLaneFits(file, hostKey, queries);
  const results = queries.map((query) => (query ? answers.get(query) : undefined));
  const fits = results.flatMap((result) => result?.fit ?? []);
  const isBusy = queries.some((query, index) => query && !results[index]);
  const unused = routesOf(routes).filter((route) => !chosen.includes(route));
  const readUnit = fits[0]?.wholeLoads ? 'wagonloads' : fits[0]?.unit;
  const isOtherUnit = readUnit && !isSameUnit(readUnit, network.unit);
  // Tonnes taken for litres would be a wrong price, so another unit waits for an answer.
  const factor = isOtherUnit ? (typedFactor ?? NaN) : 1;

  function apply(): void {
    const lanes = network.lanes.map((lane, index) => {
      const demand = results[index]?.fit?.fits[0].demand;
      return demand ? { ...lane, demand: factor === 1 ? demand : scaleDemand(demand, factor) } : lane;
    });
    try {
      edit({
        network: { ...network, lanes },
        source: asLine(file.name, STUDY_LIMITS.sourceLength) || 'Waybills',
      });
      onClose();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setRefusal(error);
    }
  }

  return (
    <div className="stack" aria-busy={isBusy}>
      <DataTable
        label="Each lane’s route in the file"
        textColumns={3}
        columns={['Lane', routes.column, 'Fit', `Mean, ${units} a day`]}
        rows={network.lanes.map((lane, index) => {
          const { fit, error } = results[index] ?? {};
          return [
            <bdi key="lane">{laneName(lane)}</bdi>,
            <select
              key="route"
              className="input route-choice"
              aria-label={`Route of ${laneName(lane)}`}
              value={chosen[index] ?? ''}
              onChange={({ target }) =>
                setChosen(chosen.map((route, at) => (at === index ? target.value || undefined : route)))
              }
            >
              <option value="">Leave it as it is</option>
              {routesOf(routes).map((route) => (
                <option key={route} value={route}>
                  {route}
                </option>
              ))}
            </select>,
            <div key="fit">
              {fit
                ? `${fit.fits[0].family}, from ${formatCount(fit.observations, fit.period)}`
                : chosen[index] && !error && 'Reading…'}
              {error && (
                <span className="field-error">{withoutAdvice(error)} The lane is left as it is.</span>
              )}
              {fit && fit.warnings.length > 0 && (
                <details className="small">
                  <summary className="toned tone-warn">{formatCount(fit.warnings.length, 'warning')}</summary>
                  {fit.warnings.map(withoutAdvice).join(' ')}
                </details>
              )}
            </div>,
            formatAmount((fit?.mean ?? NaN) * factor),
          ];
        })}
      />
      <p className="muted small">
        {fits[0] && `The volumes are from “${fits[0].column}”. `}
        {origins && `Each lane takes the rows whose “${origins.column}” is where it starts. `}
        {fits[0]?.dates &&
          'The rows of a date are added up, and a date with none counts as no demand. So give the contract’s length in calendar days.'}
      </p>
      {unused.length > 0 && (
        <Notice tone="warn">
          No lane takes <bdi>{unused.slice(0, 12).join(', ')}</bdi>
          {unused.length > 12 && ` or ${unused.length - 12} more`}.
        </Notice>
      )}
      {isOtherUnit && (
        <NumberField
          label={`The file counts in ${readUnit}. How many ${units} is one of those?`}
          value={typedFactor}
          error={factor <= 0 ? 'Must be above 0.' : undefined}
          onChange={setFactor}
        />
      )}
      <ErrorNotice error={refusal} />
      <Button variant="primary" busy={isBusy || fits.length === 0 || !(factor > 0)} onClick={apply}>
        Fill in {formatCount(fits.length, 'lane')}
      </Button>
    </div>
  );
}

/** The answer to a question that waybills settle by themselves: their routes are sorted out later, lane by lane. */
function plainAnswer(
  preview: FilePreview,
  options: ReadOptions,
  own: (Group | undefined)[],
): ReadOptions | undefined {
  const question = nextQuestion(preview, options);
  if (question?.field === 'sumByDate' && !options.sumByDate) return { sumByDate: 'true' };
  const all = question?.field === 'where' ? question.choices.at(-1)?.value : undefined;
  const isOwn = all && own.some((group) => all === `${group?.column}:*`) && !options.where?.includes(all);
  return isOwn ? { where: [...(options.where ?? []), all] } : undefined;
}

function Reading(props: ImportProps): ReactNode {
  const { lanes } = props.study.network;
  const [options, setOptions] = useState(WAYBILLS);
  const [column, setColumn] = useState<string>();
  const { preview, error, isBusy } = useReading(props.file, options, props.hostKey);
  if (isBusy || !preview || error)
    return <Loading error={isBusy ? undefined : error && { message: withoutAdvice(error.message) }} />;

  const { groups } = preview;
  const routes = groups.find((group) => group.column === column) ?? routeColumn(lanes, groups);
  const origins = routes && originColumn(lanes, groups, routes);
  const answer = (changes: ReadOptions): void => setOptions({ ...options, ...changes });
  const plain = plainAnswer(preview, options, [routes, origins]);
  if (plain) return void answer(plain);
  const question = nextQuestion(preview, options);
  if (question) return <QuestionCard {...{ question, preview, options }} onAnswer={answer} />;
  if (!routes)
    return (
      <Notice tone="bad">
        This file has no column of routes. It needs a row for each waybill, with a date, a volume, and the
        route or the destination.
      </Notice>
    );
  const namesOf = (names: string[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, name]));
  const volumes = preview.columns.filter(({ kind }) => kind === 'number').map(({ name }) => name);
  return (
    <>
      <div className="fields">
        {groups.length > 1 && (
          <SelectField
            label="Routes are in"
            value={routes.column}
            options={namesOf(groups.map((group) => group.column))}
            onChange={setColumn}
          />
        )}
        {volumes.length > 1 && preview.column && (
          <SelectField
            label="Volumes are in"
            value={preview.column}
            options={namesOf(volumes)}
            onChange={(name) => answer({ column: name })}
          />
        )}
      </div>
      <Matching key={routes.column} {...props} {...{ options, routes, origins }} />
    </>
  );
}

/** Fills in every lane's demand from one file with a column of routes. */
export function WaybillImport(bench: NetworkBench & { hostKey: string }): ReactNode {
  const [file, setFile] = useState<File>();
  const onClose = (): void => setFile(undefined);
  return (
    <>
      <FileButton compact variant="primary" accept=".csv,.tsv,.txt,.xlsx" onFile={setFile}>
        Demand from waybills
      </FileButton>
      {file && (
        <Dialog wide title={<bdi>{file.name}</bdi>} onClose={onClose}>
          <Reading {...bench} {...{ file, onClose }} />
        </Dialog>
      )}
    </>
  );
}
