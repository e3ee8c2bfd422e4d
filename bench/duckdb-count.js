// duckdb-count.js FOLDER FILE: counts what stands between spaces, with the DuckDB that is installed in FOLDER.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const [folder, file] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(resolve(folder, 'index.js'))('@duckdb/node-api');
const connection = await (await DuckDBInstance.create()).connect();
const lines = `read_csv($1, columns = {'line': 'VARCHAR'}, delim = '\x01', quote = '', escape = '', header = false, auto_detect = false, strict_mode = false)`;
const counts = `SELECT word, count(*) AS n FROM (SELECT unnest(string_split(line, ' ')) AS word FROM ${lines}) GROUP BY word`;
const result = await connection.runAndReadAll(`SELECT count(*), sum(n) FROM (${counts})`, [file]);
console.log(result.getRows()[0].join(' '));
