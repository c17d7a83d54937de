#pragma once

#include <QWidget>

namespace camtune {

/// Tells a move of the focus that the user has asked for with Tab from one that Qt makes by itself: when the focused
/// widget is hidden or disabled, or gets an arrow key that it has no use for. That would end in whatever comes next,
/// such as a setting, where the next key changes the camera.
class FocusKeeper : public QObject {
public:
    FocusKeeper();

    bool isTabbing() const { return isTabbing_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isTabbing_ = false;
};

} // namespace camtune
