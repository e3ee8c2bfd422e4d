import type { CountsTable } from '@lexmill/corpus/internal';
import { grouped } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { packSightings, type Sighting } from '@lexmill/survey';
import { type Command, InvalidArgumentError } from 'commander';

export interface SaveOptions {
  readonly output: string;
  readonly quiet?: boolean;
  readonly evidence: boolean;
}

function refuseTerminal(output: string): string {
  if (output === '-' && process.stdout.isTTY)
    throw new InvalidArgumentError('A terminal cannot show a counts file; name one, or redirect the output.');
  return output;
}

export function addSaveOptions(command: Command): Command {
  return command
    .requiredOption('-o, --output <file>', 'the counts file to write; - is standard output', refuseTerminal)
    .option('--no-evidence', 'keep the counts alone: faster, and none of the text is quoted in the file')
    .option('-q, --quiet', 'print no summary and no progress');
}

export async function saveCounts(
  counts: CountsTable,
  { output, quiet }: SaveOptions,
  sightings?: ReadonlyMap<string, Sighting>,
): Promise<void> {
  await writeOutput(counts.bytes(sightings && packSightings(sightings)), output);
  if (quiet) return;
  process.stderr.write(
    `Wrote the counts of ${grouped(counts.total)} words to ${output === '-' ? 'standard output' : output}.\n`,
  );
  if (sightings?.size)
    process.stderr.write(
      `It holds evidence on ${grouped(sightings.size)} unknown words, with a line of text for each.\n`,
    );
}
