import { encoded } from './jdk-texts.js';
import { accessors, type ApiTable, constants, HELPERS, lines, via } from './notation.js';

const FILES = ['File', 'String'];

export const files = (): ApiTable => ({
  'java.io.File': {
    from: HELPERS,
    extends: ['Comparable<File>', 'Serializable'],
    members: lines`
      static String separator
      static String pathSeparator
      static char separatorChar => $0.separator
      static char pathSeparatorChar => $0.pathSeparator
      new(String)
      new(String, String)
      new(File, String)
      static File createTempFile(String, String)
      static File createTempFile(String, String, File)
      static File[] listRoots()
      ${['Name', 'Parent', 'Path', 'AbsolutePath', 'CanonicalPath'].map((name) => `String get${name}()`)}
      ${['Parent', 'Absolute', 'Canonical'].map((name) => `File get${name}File()`)}
      ${'isAbsolute isDirectory isFile isHidden exists canRead canWrite canExecute createNewFile mkdir mkdirs delete'.split(' ').map((name) => `boolean ${name}()`)}
      long length()
      long lastModified()
      boolean setLastModified(long)
      boolean renameTo(File)
      void deleteOnExit()
      String[] list()
      String[] list(FilenameFilter)
      File[] listFiles()
      File[] listFiles(FileFilter)
      File[] listFiles(FilenameFilter) => $0.listFilesByName($1)`,
  },
  'java.io.FileFilter': { from: HELPERS, interface: true, open: true, members: ['boolean accept(File)'] },
  'java.io.FilenameFilter': { from: HELPERS, interface: true, open: true, members: ['boolean accept(File, String)'] },
  'java.io.FileInputStream': { from: HELPERS, extends: ['InputStream'], members: FILES.map((file) => `new(${file})`) },
  'java.io.FileOutputStream': {
    from: HELPERS,
    extends: ['OutputStream'],
    members: FILES.flatMap((file) => [`new(${file})`, `new(${file}, boolean)`]),
  },
  'java.io.FileReader': {
    ts: 'java.InputStreamReader',
    extends: ['InputStreamReader'],
    members: FILES.map((file) => `new(${file}) => new java.InputStreamReader(new java.FileInputStream($1))`),
  },
  'java.io.FileWriter': {
    ts: 'java.OutputStreamWriter',
    extends: ['OutputStreamWriter'],
    members: FILES.flatMap((file) => [file, `${file}, boolean`]).map(
      (list) => `new(${list}) => new java.OutputStreamWriter(new java.FileOutputStream($*))`,
    ),
  },

  'java.util.zip.ZipEntry': {
    from: HELPERS,
    members: [
      'new(String)',
      'String getName()',
      'boolean isDirectory()',
      ...accessors('long time', 'long size', 'long crc', 'int method', 'String comment'),
      ...constants('int', 'STORED DEFLATED'),
    ],
  },
  'java.util.zip.ZipOutputStream': {
    from: HELPERS,
    extends: ['OutputStream'],
    members: [
      'new(OutputStream)',
      'void putNextEntry(ZipEntry)',
      'void closeEntry()',
      'void setLevel(int)',
      'void setMethod(int)',
      ...constants('int', 'STORED DEFLATED'),
      'void finish()',
    ],
  },
  'java.util.zip.GZIPOutputStream': {
    from: HELPERS,
    extends: ['OutputStream'],
    members: ['new(OutputStream)', 'void finish()'],
  },
  'java.util.zip.GZIPInputStream': {
    ts: 'java.InputStream',
    extends: ['InputStream'],
    members: ['new(InputStream) => java.gunzip($1)'],
  },

  'org.apache.commons.io.FileUtils': {
    ts: 'unknown',
    members: via(
      'FileUtils',
      lines`
      ${['KB', 'MB', 'GB'].map((unit, index) => `static long ONE_${unit} => ${1024 ** (index + 1)}`)}
      static String byteCountToDisplaySize(long)
      static long sizeOfDirectory(File)
      ${[
        'String readFileToString(File, ?)',
        'List<String> readLines(File, ?)',
        'void writeStringToFile(File, String, ?)',
      ].flatMap((method) => encoded(`static ${method}`))}
      static byte[] readFileToByteArray(File)
      static void writeByteArrayToFile(File, byte[])
      static void copyFile(File, File)
      static void copyFileToDirectory(File, File)
      ${['forceMkdir', 'forceDelete', 'cleanDirectory', 'deleteDirectory'].map((name) => `static void ${name}(File)`)}
      static boolean deleteQuietly(File)`,
    ),
  },
  'org.apache.commons.io.IOUtils': {
    ts: 'unknown',
    members: via(
      'IOUtils',
      lines`
      static int copy(InputStream, OutputStream)
      static int copy(Reader, Writer) => java.IOUtils.copyText($*)
      static String toString(InputStream) => $1.readText()
      ${['String', 'Charset'].map((type) => `static String toString(InputStream, ${type}) => $1.readText($2)`)}
      static String toString(Reader) => $1.readAll()
      static byte[] toByteArray(InputStream) => java.signedBytes($1.readAll())
      ${encoded('static List<String> readLines(InputStream, ?)')}
      static List<String> readLines(Reader)
      static void closeQuietly(Closeable)`,
    ),
  },
});
