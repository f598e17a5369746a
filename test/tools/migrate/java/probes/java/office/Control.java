package office;

import java.util.*;

public class Control {
    static final boolean RUNNING = true;
    static final int DRAFT = 0, SENT = 1;
    static final char SEPARATOR = ';';
    enum State { NEW, OPEN, DONE }
    static class Job {
        String owner; int step; boolean ready; State state = State.NEW; Collection<String> notes; Object result; Job parent;
        void load() { owner = "ann"; step++; ready = true; state = State.OPEN; notes = Arrays.asList("n"); result = 5; parent = this; }
    }
    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<Integer>() { int left = 3; public boolean hasNext() { return left > 0; } public Integer next() { return left--; } public void remove() {} };
        }
    }
    static List letters() { return new ArrayList(Arrays.asList("a", "b", "c")); }
    static Iterator cursor() { return letters().iterator(); }

    public static String lazyField() { Job j = new Job(); if (j.owner == null) { j.load(); return j.owner.toUpperCase() + j.owner.length(); } return "set"; }
    public static String lazyAfterReturn() { Job j = new Job(); if (j.parent != null) return "set"; j.load(); return j.parent.owner; }
    public static String lazyInLoop() { Job j = new Job(); while (j.notes == null) { j.load(); for (String n : j.notes) return n; } return "none"; }
    public static String lazyInCondition() { Job j = new Job(); return j.owner != null || loaded(j) && j.owner.length() > 1 ? "yes" : "no"; }
    static boolean loaded(Job j) { j.load(); return true; }
    public static String clearedThenLoaded() { Job j = new Job(); j.notes = null; j.ready = false; j.load(); String out = ""; for (String n : j.notes) out += n; return out + (j.ready == true) + (j.ready != j.notes.isEmpty()); }
    public static String stepAfterThrow() { Job j = new Job(); if (j.step != 0) throw new IllegalStateException(); j.load(); switch (j.step) { case 1: return "one"; default: return "other"; } }
    public static String stepAfterBreak() { Job j = new Job(); for (;;) { if (j.step == 1) break; j.load(); } j.load(); return "" + (j.step == 2); }
    public static String stepAfterLoop() { Job j = new Job(); do j.load(); while (j.step != 2); j.load(); return j.step == 3 ? "three" : "other"; }
    public static String stepInEitherCase() { Job j = new Job(); if (j.step == 0 || j.step == 5) { j.load(); if (j.step == 1) return "moved"; } return "stayed"; }
    public static String stateOfEnum() { Job j = new Job(); if (j.state == State.NEW) { j.load(); if (j.state == State.OPEN) return "opened"; } return "no"; }
    public static String typeChanges() { Job j = new Job(); j.result = "text"; if (j.result instanceof String) { j.load(); return "" + ((Integer) j.result + 1) + (j.result instanceof Job); } return "no"; }
    public static String redundantTests() { String s = "a"; Job j = new Job(); char c = 'x'; return (s instanceof String) + " " + (j instanceof Job ? "job" : j.owner) + " " + (c == 'x' && c == 'y') + " " + (1 == 2) + " " + ("a" == "b") + " " + (DRAFT == SENT) + " " + ((c > 'a' ? 1 : 2) == 3); }
    public static String elementChanges() { int[] box = { 0 }; if (box[0] == 0) { Arrays.fill(box, 4); if (box[0] == 4) return "filled"; } return "no"; }
    public static String sizeChanges() { Map<String, String> m = new HashMap<>(); StringBuilder b = new StringBuilder(); if (m.isEmpty() && b.length() == 0) { m.put("a", "b"); b.append("xy"); return (m.size() == 1) + " " + (b.length() == 2); } return "no"; }
    public static String dayOfWeek() { Calendar c = new GregorianCalendar(2020, 0, 4); int day = c.get(Calendar.DAY_OF_WEEK); if (day == Calendar.SATURDAY) return "" + (day != Calendar.SUNDAY); return "weekday"; }
    public static String constantLoop() { int n = 0; while (RUNNING) { if (++n > 2) return "" + n; } }
    public static String constantBranch() { int n; if (RUNNING) n = 1; return "" + n; }
    public static String switchOnConstants() { String out = ""; for (char c : "a;1".toCharArray()) switch (c) { case SEPARATOR: out += "|"; continue; case 49: out += "one"; break; default: out += c; } switch ((int) 'a') { case 'a': out += "!"; } return out; }
    public static String switchWithVariables() { String out = ""; for (int i = 0; i < 3; i++) { switch (i) { case DRAFT: int n = 5; out += n; break; default: out += "d"; case SENT: n = 6; String s = "s"; out += n + s; } } return out; }
    public static String switchOnBoxes() { Integer n = 2; Character c = 'b'; byte b = -1; String out = ""; switch (n) { case 2: out += "two"; } switch (c) { case 'b': out += "b"; } switch (b) { case -1: out += "minus"; } return out; }
    public static String labelledBlock() { String out = ""; search: { for (int i = 0; i < 5; i++) { if (i == 2) break search; out += i; } out += "end"; } return out; }
    public static String twoCounters() { char[] c = "stock".toCharArray(); for (int i = 0, j = c.length - 1; i < j; i++, j--) { char t = c[i]; c[i] = c[j]; c[j] = t; } return new String(c); }
    public static String emptyBodies() { int i = 0; while (i++ < 3); for (; i < 9; i += 2) {} if (i > 0); else i = 0; return "" + i; }
    public static String danglingElse() { String out = ""; for (int i = 0; i < 3; i++) if (i > 0) if (i > 1) out += "a"; else out += "b"; return out; }
    public static String readingLines() throws Exception { java.io.BufferedReader in = new java.io.BufferedReader(new java.io.StringReader("a\n\nb")); String line, out = ""; while ((line = in.readLine()) != null) out += line.length(); return out + line; }
    public static String iteratorInFor() { String out = ""; for (Iterator i = letters().iterator(); i.hasNext();) { String s = (String) i.next(); out += s; } return out; }
    public static String iteratorInWhile() { Iterator i = letters().iterator(); StringBuffer out = new StringBuffer(); while (i.hasNext()) out.append(i.next()); i = cursor(); while (i.hasNext()) { Object o = i.next(); out.append(o); } return out.toString(); }
    public static String iteratorForSeparator() { String out = ""; for (Iterator i = cursor(); i.hasNext();) { out += i.next(); if (i.hasNext()) out += ","; } return out; }
    public static String iteratorInPairs() { Iterator i = Arrays.asList("k", "v", "l", "w").iterator(); String out = ""; while (i.hasNext()) out += i.next() + "=" + i.next(); return out; }
    public static String iteratorSometimes() { int n = 0; String out = ""; for (Iterator i = cursor(); i.hasNext();) { if (n++ % 2 == 0) continue; out += i.next(); } return out + n; }
    public static String iteratorAfterLoop() { Iterator i = cursor(); while (i.hasNext()) { String s = (String) i.next(); if (s.equals("a")) break; } return "" + i.next(); }
    public static String iteratorsNested() { String out = ""; outer: for (Iterator i = cursor(); i.hasNext();) { out += ((String) i.next()).toUpperCase(); for (Iterator j = cursor(); j.hasNext();) { out += j.next(); if (out.length() % 3 == 0) continue outer; } } return out; }
    public static String iteratorOfEntries() { Map prices = new TreeMap(); prices.put("tea", new Integer(2)); String out = ""; for (Iterator i = prices.entrySet().iterator(); i.hasNext();) { Map.Entry e = (Map.Entry) i.next(); out += e.getKey() + "=" + ((Integer) e.getValue()).intValue(); } return out; }
    public static String iteratorWithChangedVariable() { String out = ""; for (Iterator<String> i = Arrays.asList(" a", "b ").iterator(); i.hasNext();) { String s = i.next(); s = s.trim(); out += s; } for (Iterator<Integer> i = Arrays.asList(1, 2).iterator(); i.hasNext();) { double d = i.next(); out += d; } return out; }
    public static String enumeration() { Vector v = new Vector(letters()); String out = ""; for (Enumeration e = v.elements(); e.hasMoreElements();) out += (String) e.nextElement(); return out; }
    public static String ownIterable() { String out = ""; for (int n : new Countdown()) out += n; Iterable<Integer> same = new Countdown(); for (Integer n : same) out += n; return out; }
    public static String listenersRemoveThemselves() { List<String> all = new java.util.concurrent.CopyOnWriteArrayList<>(Arrays.asList("a", "b", "c")); String out = ""; for (String s : all) { all.remove(s); out += s; } return out + all; }
    public static String workListGrows() { List<Integer> work = new ArrayList<>(Arrays.asList(8)); for (int i = 0; i < work.size(); i++) if (work.get(i) > 1) work.add(work.get(i) / 2); return work.toString(); }
    public static String sameNameInBlocks() { String out = ""; { int x = 1; out += x; } for (int x = 2; x < 3; x++) out += x; final String x = "3"; return out + x; }
    public static String hiddenCapture() { final int n = 1; return new Object() { public String toString() { String out = "" + n; int n = 2; return out + n; } }.toString(); }
    public static String namesOfTypeScript() { int of = 1, async = 2, number = 3, type = 4, Math = 5, item = 6, error = 7, $ = 8, constructor = 9; for (long n : new int[] { 1 }) item += n; return "" + of + async + number + type + Math * 2 + item + error + $ + constructor; }
    public static String arraysOfOldStyle() { int a[] = { 1 }, b = 2, c[][] = { { 3 }, {} }; String[] names[] = new String[2][]; return a[0] + " " + b + c[0][0] + c[1].length + names[1] + (new boolean[1])[0] + (int) (new char[1])[0] + (new double[1][1])[0][0]; }
    public static String synchronizedBlock() { List<String> lock = new ArrayList<>(); synchronized (lock) { lock.add("a"); } assert lock.isEmpty(); return lock.toString(); }
    public static String localTypeInference() { var total = 1.5; var names = new ArrayList<String>(); names.add("a"); for (var n : names) total *= 2; return total + names.get(0); }
    public static String kindsOfArray() { Object[] values = { new String[] { "a" }, "b", new Job[] { new Job() } }; String out = ""; for (Object v : values) out += v instanceof String[] ? "texts" : v instanceof Object[] ? "array" : "one"; return out; }
}
