import { starterApplication, writeNewFiles } from '../scaffold/index.js';

export function createApplication(folder: string): void {
  writeNewFiles(folder, starterApplication(folder));
  console.log(`Made an application in ${folder}. In that folder, run:

  npm install
  npm test
  npm run start:dev`);
}
