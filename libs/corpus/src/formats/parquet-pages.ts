// A Parquet page may carry a checksum, which the library that decodes it does not look at.
import type { AsyncBuffer, RowGroup } from 'hyparquet';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { crc32 } from '../crc32.js';

/** Throws if a page of one of `columns` fails its checksum. */
export async function checkPages(
  file: AsyncBuffer,
  group: RowGroup,
  columns: readonly string[],
): Promise<void> {
  for (const { meta_data: chunk } of group.columns) {
    if (!chunk || !columns.includes(chunk.path_in_schema[0])) continue;
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const end = start + Number(chunk.total_compressed_size);
    if (!(start >= 0 && end >= start && end <= file.byteLength))
      throw new Error('a column lies outside the file');
    const bytes = await file.slice(start, end);
    for (const reader = { view: new DataView(bytes), offset: 0 }; reader.offset < bytes.byteLength - 1;) {
      const { field_3: length, field_4: sum } = deserializeTCompactProtocol(reader);
      if (!(length >= 0)) throw new Error('a page has no length');
      if (sum !== undefined && crc32(new Uint8Array(bytes, reader.offset, length)) !== sum >>> 0) {
        throw new Error(`a page of "${chunk.path_in_schema.join('.')}" fails its checksum`);
      }
      reader.offset += length;
    }
  }
}
