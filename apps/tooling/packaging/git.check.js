import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { expectWorkingCommand, useProjects } from './outside.js';
import { ROOT } from './workspace.js';

const newProject = useProjects();

test('npm installs a working command from the last commit', () => {
  const project = newProject();
  project.install(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  expectWorkingCommand(project, 'node_modules/.bin/tsp');
});
