import { starterApplication, writeNewFiles } from '../tools/scaffold/index.js';

export function createApplication(folder: string): void {
  writeNewFiles(folder, starterApplication(folder));
  console.log(`The application is ready. Next:

  cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}
  npm install
  npm test
  npm run start:dev`);
}
