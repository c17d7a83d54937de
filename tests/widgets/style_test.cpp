#include <QImage>
#include <gtest/gtest.h>

namespace camtune::test {
namespace {

TEST(StyleSheet, ItsArrowsAndTicksCanBeRead) {
    EXPECT_FALSE(QImage(":/icons/tick.svg").isNull()) << "Qt's SVG image plugin is missing";
}

} // namespace
} // namespace camtune::test
