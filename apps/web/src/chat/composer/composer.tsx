import { ActionIcon, CloseButton, FileButton, Group, Text, Textarea, Tooltip } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { ArrowUp, ImagePlus, Square } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { notifyFailure } from '../../shared/notify';
import classes from './composer.module.css';
import { Dictation } from './dictation';
import { prepareImage } from './prepare-image';
import { useDraft } from './use-draft';

const MAX_IMAGES = 4;
const MAX_CHARACTERS = 32_000;
/** Focus would raise the keyboard there, and its return key has no Shift. */
const isTouch = matchMedia('(pointer: coarse)').matches;

interface Props {
  conversationId: string | undefined;
  isBusy: boolean;
  onSend: (message: string, images?: string[]) => void;
  onStop?: () => void;
}

export function Composer({ conversationId, isBusy, onSend, onStop }: Props): ReactNode {
  const [text, setText] = useDraft(conversationId);
  const [images, setImages] = useState<string[]>([]);
  const input = useRef<HTMLTextAreaElement>(null);
  const resetChooser = useRef<() => void>(null);
  useHotkeys([['/', () => input.current?.focus()]]);
  const isTooLong = text.length > MAX_CHARACTERS && Array.from(text).length > MAX_CHARACTERS;
  const canSend = !isBusy && !isTooLong && (text.trim() !== '' || images.length > 0);

  function send(): void {
    if (!canSend) return;
    onSend(text.trim() || 'What is in this image?', images.length > 0 ? images : undefined);
    setText('');
    setImages([]);
    if (!isTouch) input.current?.focus();
  }

  function attach(files: File[]): void {
    const room = MAX_IMAGES - images.length;
    if (files.length > room) notifyFailure(`A message can have ${MAX_IMAGES} images.`);
    for (const file of files.slice(0, room)) {
      prepareImage(file).then((image) => setImages((all) => [...all, image]), notifyFailure);
    }
    resetChooser.current?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') onStop?.();
    if (event.key !== 'Enter' || event.shiftKey || isTouch) return;
    event.preventDefault();
    send();
  }

  return (
    <div
      className={classes.composer}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        if (event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        attach([...event.dataTransfer.files]);
      }}
    >
      {images.length > 0 && (
        <Group gap="xs" p={6}>
          {images.map((image, index) => (
            <div key={index} className={classes.thumbnail}>
              <img src={image} alt={`Attachment ${index + 1}`} />
              <CloseButton
                size="sm"
                aria-label={`Remove attachment ${index + 1}`}
                onClick={() => setImages(images.toSpliced(index, 1))}
              />
            </div>
          ))}
        </Group>
      )}
      <Group gap={2} wrap="nowrap" align="flex-end">
        <FileButton multiple accept="image/*" resetRef={resetChooser} onChange={attach}>
          {(props) => (
            <Tooltip label="Attach an image">
              <ActionIcon {...props} size={36} radius="xl" c="dimmed" aria-label="Attach an image">
                <ImagePlus size={19} />
              </ActionIcon>
            </Tooltip>
          )}
        </FileButton>
        <Textarea
          ref={input}
          aria-label="Message"
          placeholder="Ask, plan or note"
          variant="unstyled"
          dir="auto"
          flex={1}
          autosize
          maxRows={10}
          autoFocus={!isTouch}
          classNames={{ input: classes.input }}
          value={text}
          onChange={({ currentTarget }) => setText(currentTarget.value)}
          onKeyDown={onKeyDown}
          // Office programs copy a picture of the text along with it.
          onPaste={({ clipboardData }) =>
            attach(clipboardData.types.includes('text/plain') ? [] : [...clipboardData.files])
          }
        />
        <Dictation
          onText={(spoken) => {
            setText((typed) => [typed.trimEnd(), spoken].filter(Boolean).join(' '));
            input.current?.focus();
          }}
        />
        <ActionIcon
          size={36}
          ml={4}
          radius="xl"
          variant="filled"
          color="pine"
          aria-label={onStop ? 'Stop' : 'Send'}
          disabled={!onStop && !canSend}
          onClick={onStop ?? send}
        >
          {onStop ? <Square size={13} fill="currentColor" /> : <ArrowUp size={19} />}
        </ActionIcon>
      </Group>
      {isTooLong && (
        <Text role="alert" size="sm" c="var(--mantine-color-error)" px="sm" py={4}>
          A message can have {MAX_CHARACTERS.toLocaleString('en')} characters. Add a longer text to Documents, and ask
          about it.
        </Text>
      )}
    </div>
  );
}
