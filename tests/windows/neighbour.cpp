// A DLL that a maker's library needs, and that lies beside it. MinGW exports all of a DLL that marks nothing.
extern "C" int neighboursNumber() {
    return 42;
}
