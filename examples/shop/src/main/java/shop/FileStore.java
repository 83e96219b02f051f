package shop;

/** A store kept in one file. */
public abstract class FileStore implements Store, Runnable {

    /** Writes pending changes to disk. */
    @Override
    public void flush() {}

    /** {@inheritDoc} */
    public void remove(int key) {}

    /** {@inheritDoc} */
    @Override
    public void run() {}
}
