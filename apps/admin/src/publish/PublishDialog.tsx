import { Button, Group, Stack, Text, TextInput, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy, IconDownload } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf, slug } from 'storymap/internal';
import { buildSite, checkStory, parseStory, serializeStory } from 'storymap/publish';
import { useWorkspace } from '../editor/workspace.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { loadTemplate } from '../storage/index.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/files.ts';
import { formatBytes } from '../ui/format.ts';
import { Failure, Waiting } from '../ui/Notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { EXAMPLE_ADDRESS, embedSnippet, siteAddress } from './embed.ts';
import { ProblemList } from './ProblemList.tsx';
import classes from './PublishDialog.module.css';

export function PublishDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { story, folder, baking, region } = useWorkspace();
  useEffect(() => region.update(), []);
  const fetching = region.task.progress;
  const { value: problems, error } = useLoaded(() => {
    if (baking.failure) return Promise.reject(baking.failure);
    return baking.isBaking || fetching ? undefined : checkStory(story, folder);
  }, [story, folder, baking.isBaking, !fetching]);
  const task = useTask();
  const [downloaded, setDownloaded] = useState<string>();
  const [address, setAddress] = useState('');
  const blocked = problems?.some(({ severity }) => severity === 'error');

  function publish(): void {
    void task.run('Building the site', async (options) => {
      // As `storymap build` would read it from the folder, so that both write the same bytes.
      const site = await buildSite({
        story: parseStory(serializeStory(story)),
        folder,
        template: await loadTemplate(),
        url: address.trim() ? siteAddress(address) : undefined,
      });
      const zip = await runJob('zipFiles', site, options);
      const name = `${slug(story.title) || 'story'}-site.zip`;
      download(name, zip, 'application/zip');
      setDownloaded(`${name}, ${formatBytes(zip.length)}`);
    });
  }

  return (
    <Dialog onClose={onClose} title="Publish" width={620}>
      <ol className={classes.steps}>
        <li>
          <h3>Check</h3>
          {problems && <ProblemList problems={problems} onLeave={onClose} />}
          {error ? (
            <Failure>{messageOf(error)}</Failure>
          ) : (
            !problems && <Waiting label={fetching?.step ?? 'Checking the story'} height={40} />
          )}
        </li>
        <li>
          <h3>Download the site</h3>
          <Text size="sm" c="dimmed">
            Unzip it and upload the folder to any web host, such as your own site, Netlify or GitHub Pages. It
            needs no key and no database.
          </Text>
          <Group gap={12} mt={10}>
            <Button
              disabled={!problems || blocked}
              loading={Boolean(task.progress)}
              leftSection={<IconDownload size={16} />}
              onClick={publish}
            >
              Download site
            </Button>
            <Text size="xs" c="dimmed" role="status" flex={1}>
              {blocked
                ? 'Mend what is marked in red first.'
                : task.progress
                  ? `${task.progress.step}…`
                  : downloaded && `Downloaded ${downloaded}`}
            </Text>
          </Group>
          {task.failure && (
            <Stack mt={10}>
              <Failure title="The site could not be built">{task.failure}</Failure>
            </Stack>
          )}
        </li>
        <li>
          <h3>Share its address, or embed it</h3>
          <Embed title={story.title} address={address} onAddress={setAddress} />
        </li>
      </ol>
    </Dialog>
  );
}

function Embed({
  title,
  address,
  onAddress,
}: {
  title: string;
  address: string;
  onAddress: (address: string) => void;
}): ReactNode {
  const clipboard = useClipboard();
  const snippet = embedSnippet(address, title);
  return (
    <Stack gap={8}>
      <Group gap={8} align="flex-end" wrap="nowrap">
        <TextInput
          flex={1}
          label="The site’s address"
          placeholder={EXAMPLE_ADDRESS}
          spellCheck={false}
          value={address}
          onChange={(event) => onAddress(event.target.value)}
        />
        <Button
          variant="default"
          w={130}
          px={0}
          leftSection={clipboard.copied ? <IconCheck size={16} /> : <IconCopy size={16} />}
          onClick={() => clipboard.copy(snippet)}
        >
          {clipboard.copied ? 'Copied' : 'Copy code'}
        </Button>
      </Group>
      <Textarea
        readOnly
        autosize
        variant="filled"
        aria-label="Embed code"
        classNames={{ input: classes.code }}
        value={snippet}
        error={clipboard.error && 'The browser did not allow copying. Select the code and copy it.'}
        onFocus={(event) => event.target.select()}
      />
    </Stack>
  );
}
