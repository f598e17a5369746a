package library;

import java.util.*;

public class OwnCollections {
    static class Counts extends HashMap<String, Integer> {
        int writes;
        public Integer put(String key, Integer value) { writes++; return super.put(key.toLowerCase(), value); }
        public Integer get(Object key) { return containsKey(key) ? super.get(key) : Integer.valueOf(0); }
    }

    static class Squares extends AbstractList<Integer> {
        public Integer get(int index) { return index * index; }
        public int size() { return 4; }
    }

    static class Names extends ArrayList<String> {
        Names(Collection<String> start) { super(start); }
        public boolean add(String name) { return !contains(name) && super.add(name); }
        String initials() {
            String out = "";
            for (String name : this) out += name.charAt(0);
            return out;
        }
    }

    static class Single extends AbstractMap<String, String> {
        public Set<Map.Entry<String, String>> entrySet() { return Collections.singletonMap("k", "v").entrySet(); }
    }

    static class Upper extends HashSet<String> {
        public boolean add(String text) { return super.add(text.toUpperCase()); }
    }

    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<Integer>() {
                int left = 3;
                public boolean hasNext() { return left > 0; }
                public Integer next() { return left--; }
            };
        }
    }

    public static class Echo implements Map {
        public Object get(Object name) { return name + "!"; }
        public boolean containsKey(Object name) { return true; }
        public boolean containsValue(Object value) { return false; }
        public int size() { return 1; }
        public boolean isEmpty() { return false; }
        public Object put(Object name, Object value) { return "kept"; }
        public Object remove(Object name) { return null; }
        public void putAll(Map others) { }
        public void clear() { }
        public Set keySet() { return Collections.singleton("any"); }
        public Set entrySet() { return new HashSet(); }
        public Collection values() { return Arrays.asList("all"); }
    }

    public static String subclassOfHashMap() {
        Counts counts = new Counts();
        Map<String, Integer> map = counts;
        map.put("A", 1);
        counts.put("B", 2);
        map.keySet().remove("b");
        return map + " " + map.get("a") + map.get("z") + map.size() + counts.size() + counts.writes + map.values() + (((Counts) map) == counts)
            + map.equals(Collections.singletonMap("a", 1));
    }

    public static String abstractList() {
        List<Integer> squares = new Squares();
        String out = squares + " " + squares.size() + squares.get(3) + squares.contains(4) + squares.indexOf(9) + squares.subList(1, 3);
        try {
            squares.add(16);
        } catch (UnsupportedOperationException e) {
            out += " fixed";
        }
        return out + new ArrayList<Integer>(squares).equals(squares) + Collections.max(squares);
    }

    public static String subclassOfArrayList() {
        Names names = new Names(Arrays.asList("Cy", "Ann"));
        List<String> list = names;
        list.add("Ann");
        list.add("Bo");
        list.add(0, "Di");
        names.remove("Cy");
        Collections.sort(list);
        for (Iterator<String> i = list.iterator(); i.hasNext();) if (i.next().equals("Bo")) i.remove();
        return list + names.initials() + list.add("Di") + names.size() + names.isEmpty() + (list instanceof Names);
    }

    public static String abstractMap() {
        Map<String, String> map = new Single();
        return map + map.get("k") + map.get("z") + map.containsValue("v") + map.keySet() + new TreeMap<String, String>(map) + map.isEmpty();
    }

    public static String subclassOfHashSet() {
        Set<String> set = new Upper();
        set.addAll(Arrays.asList("a", "A"));
        return set.toString() + set.add("a") + set.contains("A") + set.remove("A") + set.size();
    }

    public static String iterable() {
        String out = "";
        for (int number : new Countdown()) out += number;
        return out;
    }

    public static String implementsMap() {
        Map map = new Echo();
        return "" + map.get("hi") + map.put("a", "b") + map.size() + map.containsKey("z") + map.keySet() + map.values();
    }
}
