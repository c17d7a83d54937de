#include "widgets/style/theme.h"

#include <QApplication>
#include <QDir>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QSvgRenderer>

namespace camtune {
namespace {

Theme darkTheme() {
    return {QRgb{0x111317}, QRgb{0x1E2127}, QRgb{0x16181D}, QRgb{0x292D35}, QRgb{0x323741}, QRgb{0x24405F},
            QRgb{0x363B45}, QRgb{0xE4E7EC}, QRgb{0x9CA4B1}, QRgb{0x626A77}, QRgb{0xE4E7EC}, QRgb{0x58A0FF},
            QRgb{0x2A6FD6}, QRgb{0x4CC98A}, QRgb{0xF0B44C}, QRgb{0xFF7B72}};
}

Theme lightTheme() {
    return {QRgb{0xC9CDD4}, QRgb{0xF4F5F7}, QRgb{0xFFFFFF}, QRgb{0xFFFFFF}, QRgb{0xE4E7EC}, QRgb{0xD3E4FB},
            QRgb{0xCFD4DC}, QRgb{0x1C2027}, QRgb{0x4F5765}, QRgb{0x9AA1AD}, QRgb{0x495160}, QRgb{0x1F66D0},
            QRgb{0x1F66D0}, QRgb{0x17804A}, QRgb{0x9A5B00}, QRgb{0xC4302B}};
}

Theme currentTheme = darkTheme();

QByteArray resourceBytes(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Draws an SVG file in the theme's text colour. Parsing it at every repaint would slow a resize of the window down.
class ThemedIconEngine final : public QIconEngine {
public:
    explicit ThemedIconEngine(QString path) : path_(std::move(path)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(path_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString colour = (mode == QIcon::Disabled ? theme().faint : theme().text).name();
        const QString key = QString("%1 %2 %3x%4").arg(path_, colour).arg(size.width()).arg(size.height());
        QPixmap result;
        if (QPixmapCache::find(key, &result) || size.isEmpty())
            return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        {
            QPainter painter(&result);
            QSvgRenderer(resourceBytes(path_).replace("currentColor", colour.toLatin1())).render(&painter);
        }
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString path_;
};

/// A slider's handle jumps to a click, and dialog buttons have no icons.
class ApplicationStyle final : public QProxyStyle {
public:
    ApplicationStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_Slider_AbsoluteSetButtons)
            return Qt::LeftButton;
        return hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.button, colours.panel);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faint);
    }
    palette.setColor(QPalette::Base, colours.field);
    palette.setColor(QPalette::AlternateBase, colours.panel);
    palette.setColor(QPalette::PlaceholderText, colours.dim);
    palette.setColor(QPalette::Highlight, colours.accentFill);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

QFont applicationFont() {
    QFont font = QApplication::font();
    font.setFamilies({"Inter", font.family()});
    // A package for a system that lacks the font brings it along. Full hinting would space its letters unevenly.
    for (const QFileInfo& file : QDir(QApplication::applicationDirPath() + "/fonts").entryInfoList(QDir::Files))
        if (QFontDatabase::addApplicationFont(file.filePath()) >= 0)
            font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

} // namespace

const Theme& theme() {
    return currentTheme;
}

void applyTheme(Shade shade) {
    const Theme& t = currentTheme = shade == Shade::Dark ? darkTheme() : lightTheme();
    QString sheet = resourceBytes(":/style.qss");
    // A name that begins with another comes first.
    for (const auto& [name, colour] :
         std::initializer_list<std::pair<const char*, QColor>>{{"@accentFill", t.accentFill},
                                                               {"@accent", t.accent},
                                                               {"@panel", t.panel},
                                                               {"@field", t.field},
                                                               {"@button", t.button},
                                                               {"@hover", t.hover},
                                                               {"@selected", t.selected},
                                                               {"@border", t.border},
                                                               {"@text", t.text},
                                                               {"@dim", t.dim},
                                                               {"@faint", t.faint},
                                                               {"@handle", t.handle},
                                                               {"@good", t.good},
                                                               {"@warning", t.warning},
                                                               {"@error", t.error}})
        sheet.replace(name, colour.name());
    const bool isFirst = qApp->styleSheet().isEmpty();
    if (isFirst)
        QApplication::setStyle(new ApplicationStyle);
    QApplication::setPalette(paletteOf(t));
    qApp->setStyleSheet(sheet);
    // The first style sheet brings back the system's own fonts for menus and lists, so this comes after it.
    if (isFirst)
        QApplication::setFont(applicationFont());
}

QColor channelColour(int channel) {
    return std::array<QRgb, 3>{0xF05252, 0x3DB866, 0x508CFF}.at(channel);
}

QIcon themedIcon(const QString& name) {
    return QIcon(new ThemedIconEngine(":/icons/" + name + ".svg"));
}

} // namespace camtune
