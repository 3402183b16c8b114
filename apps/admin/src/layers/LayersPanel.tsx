import { Button, SimpleGrid, Text, UnstyledButton } from '@mantine/core';
import { IconChevronRight, IconTablePlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Layer } from 'storymap/layers';
import { useWorkspace } from '../editor/workspace.ts';
import { DropZone } from '../ui/DropZone.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import rows from '../ui/Rows.module.css';
import { Section } from '../ui/Section.tsx';
import { KINDS, layerName } from './kinds.ts';
import { LayerForm } from './LayerForm.tsx';
import { useAddLayer } from './use-add-layer.ts';

const BLANKS: Layer[] = [
  {
    id: 'colours',
    type: 'buildings',
    title: 'Building height',
    rules: [{ label: '', ramp: { property: 'height', min: 0, max: 60, unit: 'm' } }],
  },
  { id: 'pins', type: 'pins', title: 'Pins', pins: [] },
  { id: 'arcs', type: 'arcs', title: 'Arcs', arcs: [] },
  { id: 'tiles', type: 'tileset', title: '3D Tiles', src: '' },
];

export function LayersPanel(): ReactNode {
  const { story } = useWorkspace();
  const layers = useAddLayer();
  const [openId, setOpenId] = useState<string>();
  const [busy, setBusy] = useState(false);
  const open = story.layers?.find(({ id }) => id === openId);
  if (open) return <LayerForm key={open.id} layer={open} onClose={() => setOpenId(undefined)} />;

  async function addFiles(files: File[]): Promise<void> {
    setBusy(true);
    for (const file of files) {
      try {
        setOpenId(await layers.addFile(file));
      } catch (error) {
        notifyFailure(`${file.name} was not added`, error);
      }
    }
    setBusy(false);
  }

  return (
    <>
      {story.layers?.length ? (
        <ul className={rows.list} style={{ margin: 8 }} aria-label="Layers">
          {story.layers.map((layer) => (
            <LayerRow key={layer.id} layer={layer} onOpen={() => setOpenId(layer.id)} />
          ))}
        </ul>
      ) : (
        <Text size="sm" c="dimmed" p={16}>
          A layer shows something on the map. Each chapter chooses which layers are on, and they fade in and
          out as readers scroll.
        </Text>
      )}
      <Section title="Add a layer">
        <SimpleGrid cols={2} spacing={8}>
          {BLANKS.map((blank) => {
            const { name, icon: Glyph } = KINDS[blank.type];
            return (
              <Button
                key={blank.id}
                variant="default"
                justify="start"
                px={10}
                leftSection={<Glyph size={18} stroke={1.5} />}
                onClick={() => setOpenId(layers.add(blank))}
              >
                {name}
              </Button>
            );
          })}
        </SimpleGrid>
        <DropZone
          icon={IconTablePlus}
          title="Add your own data"
          hint="A table of buildings, shapes such as GeoJSON, KML or a zipped Shapefile, or a glTF model"
          busy={busy}
          onFiles={addFiles}
        />
      </Section>
    </>
  );
}

function LayerRow({ layer, onOpen }: { layer: Layer; onOpen: () => void }): ReactNode {
  const { story } = useWorkspace();
  const { name, icon: Glyph } = KINDS[layer.type];
  const uses = story.chapters.filter(({ layers }) => layers?.includes(layer.id)).length;
  return (
    <li>
      <UnstyledButton className={rows.row} w="100%" pl={8} onClick={onOpen}>
        <Glyph size={20} stroke={1.5} />
        <span className={rows.show}>
          <span className={rows.name}>{layerName(layer)}</span>
          <span className={rows.note}>
            {name} ·{' '}
            {uses === 0 ? 'not in any chapter yet' : uses === 1 ? 'in 1 chapter' : `in ${uses} chapters`}
          </span>
        </span>
        <IconChevronRight size={16} />
      </UnstyledButton>
    </li>
  );
}
