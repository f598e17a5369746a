/** Where the files of a root come from. Every path that it is given is normalized. */
export interface FileTree {
  hasFile(path: string): boolean;
  /** Called only for a file that the tree has. */
  read(path: string): Buffer;
  /** The names in a folder, those of subfolders with a slash. The path ends in a slash too. */
  list(folder: string): readonly string[];
  displayName(path: string): string;
}
