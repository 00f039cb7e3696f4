import { Button, Group, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useDialog } from '../records/use-dialog';
import { useLeaveWarning } from '../records/use-leave-warning';
import { useWrite } from '../records/use-write';
import { ConfirmDialog } from '../shared/confirm-dialog';
import { ErrorState } from '../shared/error-state';
import type { Draft } from './use-draft';

interface Props {
  label: string;
  draft: Draft;
  /** What is stored. Absent for a new entry. */
  saved?: Draft;
  onChange: (draft: Draft) => void;
  onSave: (draft: Draft) => Promise<unknown>;
  /** After a save, or when the draft is given up. */
  onDone: () => void;
}

export function EntryEditor({ label, draft, saved, onChange, onSave, onDone }: Props): ReactNode {
  const discarding = useDialog();
  const hasText = draft.text.trim() !== '';
  const isChanged = saved ? draft.text !== saved.text || draft.when !== saved.when : hasText;
  useLeaveWarning(isChanged);
  const save = useWrite(
    async () => {
      await onSave(draft);
      onDone();
    },
    { inline: true },
  );

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (hasText && !save.isPending) save.mutate();
      }}
    >
      <Stack gap="xs">
        <Textarea
          aria-label={label}
          placeholder="What is on your mind?"
          size="md"
          radius="lg"
          dir="auto"
          autosize
          autoFocus={saved !== undefined}
          minRows={saved ? 8 : 3}
          maxRows={22}
          styles={{ input: { padding: '0.875rem 1rem' } }}
          readOnly={save.isPending}
          value={draft.text}
          onChange={({ target }) => onChange({ ...draft, text: target.value })}
          onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
            if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
          }}
        />
        {save.error && <ErrorState error={save.error} />}
        {(saved !== undefined || hasText) && (
          <Group gap="xs" justify="flex-end" align="flex-end">
            <TextInput
              label={saved ? 'Written' : 'Written, if not now'}
              labelProps={{ c: 'dimmed', fz: 13, fw: 400 }}
              type="datetime-local"
              max="9999-12-31T23:59"
              mr="auto"
              required={saved !== undefined}
              withAsterisk={false}
              value={draft.when}
              onChange={({ target }) => onChange({ ...draft, when: target.value })}
            />
            <Group gap="xs">
              <Button variant="default" onClick={isChanged ? discarding.open : onDone}>
                {saved ? 'Cancel' : 'Discard'}
              </Button>
              <Button type="submit" disabled={!hasText} loading={save.isPending}>
                Save
              </Button>
            </Group>
          </Group>
        )}
      </Stack>
      <ConfirmDialog
        opened={discarding.opened}
        title={saved ? 'Discard your changes?' : 'Discard this draft?'}
        confirmLabel="Discard"
        onConfirm={() => Promise.resolve().then(onDone)}
        onClose={discarding.close}
      >
        What you have typed has not been saved.
      </ConfirmDialog>
    </form>
  );
}
