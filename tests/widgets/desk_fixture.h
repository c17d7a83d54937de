#pragma once

#include "app/window/desk.h"
#include "tests/widgets/window_fixture.h"

namespace camtune::test {

/// The whole window as the program makes it, on the built-in simulator.
class WholeWindow : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// Returns once every setting has been read and there is a picture.
    void open(const QString& model);
    /// From the menu. Returns once the window speaks it.
    void speak(const QString& language);
    void type(const QString& feature, const QString& text) const;
    [[nodiscard]] bool idle() const;

    MainWindow& pane() const { return desk.pane(0); }
    Workbench& bench() const { return desk.bench(0); }
    template <class T>
    T& part(const QString& name = {}) const {
        T* found = pane().findChild<T*>(name);
        if (!found)
            throw std::runtime_error("the window has no " + name.toStdString());
        return *found;
    }

    Preferences preferences;
    Desk desk{preferences};
};

/// Where pictures of the window are to go. Empty if none are wanted.
QString screenshotFolder();

} // namespace camtune::test
