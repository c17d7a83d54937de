#pragma once

#include <QColor>
#include <QIcon>

namespace camtune {

struct Theme {
    QColor canvas; ///< Around the picture.
    QColor panel;
    QColor field;
    QColor button;
    QColor hover;
    QColor selected;
    QColor border;
    QColor text;
    QColor dim;
    QColor faint;
    QColor handle;
    QColor accent;
    QColor accentFill; ///< Under white text.
    QColor good;
    QColor warning;
    QColor error;
};

enum class Shade { Dark, Light };

void applyTheme(Shade shade);
const Theme& theme();

/// 0 for red, 1 for green and 2 for blue.
QColor channelColour(int channel);

/// One of resources/icons, in the colour of the present theme's text.
QIcon themedIcon(const QString& name);

} // namespace camtune
