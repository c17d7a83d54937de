#include "tests/support/testing.h"
#include "widgets/style/theme.h"

#include <QApplication>

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int one = 1;
    return camtune::test::runTests(argc, argv, [&] {
        auto application = std::make_shared<QApplication>(one, argv);
        QApplication::setOrganizationName("camtune");
        camtune::applyTheme(camtune::Shade::Dark);
        return application;
    });
}
