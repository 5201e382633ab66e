/** A colour with one meaning on every page. The class `tone-NAME` puts it in `--tone`. */
export type Tone = 'railroad' | 'shipper' | 'truck' | 'lost' | 'ink' | 'good' | 'bad' | 'warn';
