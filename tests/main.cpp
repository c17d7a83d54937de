#include "tests/support/testing.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    int one = 1;
    return camtune::test::runTests(argc, argv, [&] { return std::make_shared<QCoreApplication>(one, argv); });
}
