import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from '../ui/forms/button.js';

interface FileButtonProps extends ComponentProps<typeof Button> {
  accept: string;
  onFile: (file: File) => void;
}

export function FileButton({ accept, onFile, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.length) onFile(target.files[0]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}
