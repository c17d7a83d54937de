// Stands for a maker's library.
#include <windows.h>

extern "C" int neighboursNumber();

extern "C" __declspec(dllexport) int askNeighbour() {
    return LoadLibraryA("later-neighbour.dll") ? neighboursNumber() : 0;
}
