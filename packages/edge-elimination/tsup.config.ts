import { library } from '../../tsup.base';
import { compileSearch } from './compile-search';

export default async () => {
  await compileSearch();
  return library;
};
