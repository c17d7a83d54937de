#include "widgets/manual/manual_page.h"

#include "widgets/style/theme.h"

#include <QFontDatabase>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextList>
#include <QTextTable>
#include <map>

namespace camtune {
namespace {

constexpr int anchorProperty = QTextFormat::UserProperty;

QString anchorFor(const QString& heading) {
    static const QRegularExpression dropped(R"([^\w \-])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.trimmed().toLower().remove(dropped).replace(' ', '-');
}

bool isCode(const QTextBlock& block) {
    return block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage) ||
           block.blockFormat().hasProperty(QTextFormat::BlockCodeFence) || block.blockFormat().nonBreakableLines();
}

void styleBlocks(QTextDocument& document) {
    std::map<QString, int> uses;
    bool afterCode = false;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool code = isCode(block);
        const auto space = [&](int above, int below) {
            format.setTopMargin(above);
            format.setBottomMargin(below);
        };
        if (format.headingLevel() > 0) {
            const QString anchor = anchorFor(block.text());
            const int earlier = uses[anchor]++;
            format.setProperty(anchorProperty, earlier == 0 ? anchor : anchor + '-' + QString::number(earlier));
            space(block.position() == 0 ? 0 : 24, 8);
        } else if (code) {
            // Wrapped, so that one long line does not make the whole page scroll sideways.
            format.setNonBreakableLines(false);
            format.setBackground(theme().panel);
            space(afterCode ? 0 : 8, isCode(block.next()) ? 0 : 8);
        } else if (cursor.currentTable()) {
            space(0, 0);
        } else {
            space(block.textList() ? 3 : 8, block.textList() ? 3 : 8);
        }
        // A distance, since a proportion would put a gap under each picture.
        format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
        cursor.setBlockFormat(format);
        afterCode = code;
    }
}

void styleRuns(QTextDocument& document) {
    const QString fixedFamily = QFontDatabase::systemFont(QFontDatabase::FixedFont).family();
    for (QTextCursor& run : runsOf(document)) {
        QTextCharFormat format = run.charFormat();
        if (format.isAnchor())
            format.setForeground(theme().accent);
        // Qt gives code the size of the system's fixed font, also in a heading.
        if (format.fontFixedPitch() || format.fontFamilies().toStringList().contains(fixedFamily)) {
            format.clearProperty(QTextFormat::FontPointSize);
            format.clearProperty(QTextFormat::FontPixelSize);
        }
        run.setCharFormat(format);
    }
}

void styleTables(const QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (!table)
            continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(theme().border);
        format.setCellSpacing(0);
        format.setCellPadding(6);
        format.setTopMargin(8);
        format.setBottomMargin(8);
        table->setFormat(format);
        for (int row = 0; row < table->rows(); ++row) {
            for (int column = 0; column < table->columns(); ++column) {
                QTextTableCell cell = table->cellAt(row, column);
                QTextTableCellFormat own = cell.format().toTableCellFormat();
                own.setBorder(1);
                own.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                own.setBorderBrush(theme().border);
                if (row == 0)
                    own.setBackground(theme().panel);
                cell.setFormat(own);
            }
        }
    }
}

} // namespace

void setManualPage(QTextDocument& document, const QString& markdown) {
    document.setUndoRedoEnabled(false);
    // Qt leaves out a picture that has no description.
    document.setMarkdown(QString(markdown).replace("![](", "![-]("));
    // One edit, so that the page is laid out once.
    QTextCursor edit(&document);
    edit.beginEditBlock();
    styleBlocks(document);
    styleRuns(document);
    styleTables(document);
    edit.endEditBlock();
}

std::optional<int> findAnchor(const QTextDocument& document, const QString& anchor) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        if (block.blockFormat().property(anchorProperty) == anchor)
            return block.position();
    return std::nullopt;
}

std::vector<QTextCursor> runsOf(QTextDocument& document) {
    std::vector<QTextCursor> runs;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            QTextCursor& run = runs.emplace_back(&document);
            run.setPosition(part.fragment().position());
            run.setPosition(part.fragment().position() + part.fragment().length(), QTextCursor::KeepAnchor);
        }
    }
    return runs;
}

} // namespace camtune
