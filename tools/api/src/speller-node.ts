export { type Dictionary, openDictionary, type OpenOptions, openSpeller } from '@lexmill/dictionaries';
