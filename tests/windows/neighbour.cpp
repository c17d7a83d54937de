// A DLL that a maker's library needs, and that lies beside it.
extern "C" __declspec(dllexport) int neighboursNumber() {
    return 42;
}
