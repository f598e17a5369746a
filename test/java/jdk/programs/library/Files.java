package library;

import java.io.*;
import java.net.*;
import java.util.*;
import java.util.zip.*;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

public class Files {
    private static File folder() throws IOException {
        File folder = File.createTempFile("probe", null);
        folder.delete();
        folder.mkdir();
        return folder;
    }

    private static String done(File folder, String answer) throws IOException {
        FileUtils.deleteDirectory(folder);
        return answer.replace(folder.getPath(), "~") + " " + folder.exists();
    }

    public static String paths() {
        String out = "";
        for (File f : new File[] { new File("/a//b/"), new File("a"), new File("/"), new File(""), new File("/a", "/b/../c.txt"),
                new File((File) null, "x/y"), new File("", "z"), new File(new File("/"), ".hidden") }) {
            out += f + "|" + f.getName() + "|" + f.getParent() + "|" + f.isAbsolute() + "|" + f.isHidden() + "|" + f.hashCode() + " ";
        }
        return out + new File("a/b").equals(new File("a", "b")) + new File("a").compareTo(new File("c"));
    }

    public static String lifeOfAFile() throws IOException {
        File folder = folder(), file = new File(folder, "a/b/note.txt"), moved = new File(folder, "moved.txt");
        String out = file.exists() + " " + file.length() + " " + file.lastModified() + " " + file.getParentFile().mkdir();
        out += " " + file.getParentFile().mkdirs() + file.getParentFile().mkdirs() + file.createNewFile() + file.createNewFile();
        out += " " + file.isFile() + file.isDirectory() + file.canRead() + (file.list() == null) + file.getParentFile().delete();
        out += " " + file.setLastModified(1200000000123L) + file.lastModified() + file.renameTo(moved) + file.delete() + moved.delete();
        String canonical = new File(folder, "a/./none/../b").getCanonicalPath();
        return done(folder, out + " " + canonical.substring(folder.getCanonicalPath().length()));
    }

    public static String listing() throws IOException {
        File folder = folder();
        for (String name : new String[] { "b.txt", "a.txt", "c.gif" }) FileUtils.writeStringToFile(new File(folder, name), name, "UTF-8");
        new File(folder, "sub").mkdir();
        File[] texts = folder.listFiles(new FilenameFilter() {
            public boolean accept(File directory, String name) { return name.endsWith(".txt"); }
        });
        Arrays.sort(texts);
        File[] folders = folder.listFiles(new FileFilter() {
            public boolean accept(File file) { return file.isDirectory(); }
        });
        FileUtils.copyFile(texts[0], new File(folder, "sub/deep/copy"));
        return done(folder, Arrays.toString(texts) + Arrays.toString(folders) + FileUtils.sizeOfDirectory(folder));
    }

    public static String textInLatin9() throws IOException {
        File folder = folder(), file = new File(folder, "page.html");
        OutputStreamWriter writer = new OutputStreamWriter(new FileOutputStream(file), "ISO-8859-15");
        writer.write("--5 \u20ac \u00fc--", 2, 5);
        writer.close();
        char[] data = new char[(int) file.length()];
        InputStreamReader reader = new InputStreamReader(new FileInputStream(file), "ISO-8859-15");
        int count = reader.read(data, 0, data.length);
        String out = count + new String(data) + reader.read();
        reader.close();
        return done(folder, out + Arrays.toString(FileUtils.readFileToByteArray(file)));
    }

    public static String linesAppended() throws IOException {
        File folder = folder(), file = new File(folder, "log");
        try (PrintWriter out = new PrintWriter(new BufferedWriter(new FileWriter(file)))) {
            out.println("one");
            out.print(2.0);
            out.printf("%3d%n", 7);
        }
        try (BufferedWriter out = new BufferedWriter(new FileWriter(file, true))) {
            out.write("last");
            out.newLine();
        }
        List<String> lines = new ArrayList<>();
        try (BufferedReader in = new BufferedReader(new FileReader(file))) {
            for (String line; (line = in.readLine()) != null;) lines.add(line);
        }
        return done(folder, lines.toString());
    }

    public static String copyInPieces() throws IOException {
        File folder = folder(), file = new File(folder, "big");
        byte[] content = new byte[150000], buffer = new byte[4096];
        new Random(5).nextBytes(content);
        FileUtils.writeByteArrayToFile(file, content);
        InputStream in = new BufferedInputStream(new FileInputStream(file));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int count; (count = in.read(buffer)) > 0;) out.write(buffer, 0, count);
        in.close();
        return done(folder, out.size() + " " + Arrays.equals(content, out.toByteArray()) + Arrays.hashCode(content));
    }

    public static String failures() throws IOException {
        File folder = folder();
        String out = "";
        try { new FileInputStream(new File(folder, "none")); } catch (FileNotFoundException e) { out += e.getMessage(); }
        try { new FileInputStream(folder); } catch (FileNotFoundException e) { out += e.getMessage(); }
        try { new FileOutputStream(new File(folder, "no/such")); } catch (FileNotFoundException e) { out += e; }
        try { new File(folder, "no/such").createNewFile(); } catch (IOException e) { out += e.getMessage(); }
        OutputStream closed = new FileOutputStream(new File(folder, "a"));
        closed.close();
        closed.close();
        try { closed.write(1); } catch (IOException e) { out += e.getMessage(); }
        return done(folder, out + new File(folder, "a\0b").exists());
    }

    public static String sizes() {
        String out = "";
        for (long size : new long[] { 0, 1023, 1024, 1048575, 5000000, 3221225472L }) out += FileUtils.byteCountToDisplaySize(size) + ",";
        return out;
    }

    public static String gzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Writer writer = new OutputStreamWriter(new GZIPOutputStream(packed), "UTF-16");
        for (char c : "a\ud83d\ude00b".toCharArray()) writer.write(c);
        writer.close();
        return Arrays.toString(IOUtils.toByteArray(new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))));
    }

    public static String properties() throws IOException {
        Properties read = new Properties(), again = new Properties();
        read.load(new StringReader("# note\na = 1\\\n  2\nkey\\ two:\\u20ac\\n=\n"));
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        read.store(stored, "saved");
        again.load(new ByteArrayInputStream(stored.toByteArray()));
        return new TreeMap(again) + " " + new TreeSet(read.stringPropertyNames()) + stored.toString().contains("key\\ two=\\u20AC\\n\\=");
    }

    public static String urls() {
        String out = "";
        for (String text : new String[] { "HTTP://ann@Shop.example:81/a b?q=1#top", "https://shop.example", "file:/tmp/x", "shop.example", "foo:bar" }) {
            try {
                URL url = new URL(text);
                out += url + "|" + url.getHost() + "|" + url.getPort() + "|" + url.getFile() + "|" + url.getQuery() + "|" + url.getRef() + " ";
            } catch (MalformedURLException e) {
                out += e.getMessage() + " ";
            }
        }
        return out;
    }
}
