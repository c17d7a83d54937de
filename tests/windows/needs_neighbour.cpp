// Stands for a maker's library.
extern "C" int neighboursNumber();

extern "C" __declspec(dllexport) int askNeighbour() {
    return neighboursNumber();
}
