package shop;

/** Keeps items by key. */
public interface Store {

    /** Writes pending changes to disk. */
    void flush();

    /** Removes an item, e.g. one that is sold out. */
    void remove(long key);
}
