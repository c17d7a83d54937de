#include "core/reports/pdf_pages.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/display_renderer.h"
#include "core/imaging/resample.h"
#include "core/measurement/chart_parts.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QDateTime>
#include <QPainter>
#include <QPdfWriter>
#include <QTextTable>

namespace camtune {
namespace {

QTextCharFormat typeOf(double points, PdfPages::Ink ink, QFont::Weight weight = QFont::Normal) {
    QTextCharFormat format;
    format.setFontPointSize(points);
    format.setFontWeight(weight);
    format.setForeground(QColor(static_cast<QRgb>(ink)));
    return format;
}

} // namespace

PdfPages::PdfPages(QString title, QString subject) : title_(std::move(title)), subject_(std::move(subject)) {
    QFont font = withoutOwnFont(document_.defaultFont());
    font.setPointSizeF(9);
    // Alternate glyphs would be lost when the text is copied or searched.
    font.setStyleStrategy(QFont::PreferNoShaping);
    document_.setDefaultFont(font);
    document_.setUndoRedoEnabled(false);
    document_.setDocumentMargin(0);
    cursor_.beginEditBlock();
    cursor_.insertText(title_, typeOf(18, Ink::Plain, QFont::DemiBold));
    addBlock(2);
    cursor_.insertText(subject_, typeOf(11, Ink::Plain));
    addText(shownTime(QDateTime::currentDateTime()) + "  ·  CamTune " CAMTUNE_VERSION, Ink::Dim);
}

void PdfPages::addBlock(double above) {
    QTextBlockFormat format;
    format.setTopMargin(above);
    // A table leaves an empty block behind it.
    cursor_.block().length() > 1 ? cursor_.insertBlock(format) : cursor_.setBlockFormat(format);
}

void PdfPages::addHeading(const QString& text) {
    addBlock(12);
    cursor_.insertText(text, typeOf(10.5, Ink::Plain, QFont::DemiBold));
}

void PdfPages::addText(const QString& text, Ink ink) {
    addBlock(3);
    cursor_.insertText(text, typeOf(9, ink));
}

void PdfPages::addVerdict(const QString& text, Ink ink) {
    addBlock(10);
    cursor_.insertText(text, typeOf(24, ink, QFont::Bold));
}

void PdfPages::addTable(const std::vector<int>& widths, const std::vector<Row>& rows) {
    if (rows.empty())
        return;
    QTextTableFormat format;
    QList<QTextLength> lengths;
    for (const int width : widths)
        lengths << QTextLength(QTextLength::PercentageLength, width);
    format.setColumnWidthConstraints(lengths);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(1.5);
    format.setTopMargin(3);
    format.setBottomMargin(12);
    QTextTable* table = cursor_.insertTable(static_cast<int>(rows.size()), static_cast<int>(widths.size()), format);
    QTextTableCellFormat shaded;
    shaded.setBackground(QColor(0xF1F3F6));
    for (int y = 0; y < table->rows(); ++y) {
        for (int x = 0; x < table->columns(); ++x) {
            QTextTableCell cell = table->cellAt(y, x);
            if (y % 2 == 0)
                cell.setFormat(shaded);
            if (x < std::ssize(rows[y]))
                cell.firstCursorPosition().insertText(rows[y][x].text, typeOf(8.5, rows[y][x].ink));
        }
    }
    cursor_.movePosition(QTextCursor::End);
}

void PdfPages::addImage(const QImage& image, QSizeF room) {
    QTextImageFormat format;
    format.setName("image" + QString::number(++images_));
    document_.addResource(QTextDocument::ImageResource, format.name(), image);
    const QSizeF size = QSizeF(image.size()).scaled(room, Qt::KeepAspectRatio);
    format.setWidth(size.width());
    format.setHeight(std::max(1.0, size.height()));
    cursor_.insertImage(format);
}

void PdfPages::addPicture(const FramePtr& frame, const QImage& beside) {
    addBlock(4);
    if (frame)
        addImage(renderWhole(reduced(*frame)), {400, 240});
    else
        cursor_.insertText(Text::tr("No picture"), typeOf(9, Ink::Dim));
    if (!beside.isNull()) {
        cursor_.insertText("   ", typeOf(9, Ink::Plain));
        addImage(beside, {240, 240});
    }
    if (!frame)
        return;
    std::vector<Row> rows(1);
    for (const QString& title :
         {QString("%1 × %2 %3").arg(frame->width()).arg(frame->height()).arg(frame->format().name()), Text::tr("Min"),
          Text::tr("Max"), Text::tr("Mean"), Text::tr("Deviation"), Text::tr("Clipped")})
        rows.front().push_back({title, Ink::Dim});
    const Histogram histogram = histogramOf(*frame);
    for (std::size_t index = 0; const QString& name : frame->format().channelNames()) {
        const ChannelStatistics channel = histogram.statistics(index++);
        const double clipped =
            100.0 * static_cast<double>(channel.clipped) / std::max(1.0, static_cast<double>(channel.count));
        rows.push_back({{name},
                        {QString::number(channel.min)},
                        {QString::number(channel.max)},
                        {shownNumber(channel.mean, 2)},
                        {shownNumber(channel.deviation, 2)},
                        {shownNumber(clipped, 2) + " %"}});
    }
    addTable({30, 14, 14, 14, 14, 14}, rows);
}

void PdfPages::addSignature() {
    // The margin of a block that follows a table counts for nothing.
    addText(" ");
    addBlock(24);
    const QString line(22, '_');
    cursor_.insertText(
        QStringList{Text::tr("Name"), line, " " + Text::tr("Date"), line.left(12), " " + Text::tr("Signature"), line}
            .join("  "),
        typeOf(9, Ink::Dim));
}

Result<> PdfPages::write(const QString& path, const std::function<void(QPainter&)>& lastPage) {
    cursor_.endEditBlock();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({36, 36, 36, 36}, QPageLayout::Point);
    writer.setTitle(title_);
    writer.setCreator("CamTune");
    const double foot = writer.logicalDpiY() / 4.0;
    const QSizeF body(writer.width(), writer.height() - foot);
    document_.documentLayout()->setPaintDevice(&writer);
    document_.setPageSize(body);
    QPainter painter(&writer);
    const int pages = document_.pageCount();
    for (int page = 0; page < pages; ++page) {
        if (page > 0)
            writer.newPage();
        painter.save();
        painter.translate(0, -page * body.height());
        document_.drawContents(&painter, {QPointF(0, page * body.height()), body});
        painter.restore();
        painter.setFont(document_.defaultFont());
        painter.setPen(QColor(static_cast<QRgb>(Ink::Dim)));
        const QRectF line(0, body.height(), body.width(), foot);
        painter.drawText(line, Qt::AlignBottom | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(subject_, Qt::ElideRight, writer.width() * 9 / 10));
        painter.drawText(line, Qt::AlignBottom | Qt::AlignRight, QString("%1 / %2").arg(page + 1).arg(pages));
    }
    if (lastPage) {
        writer.newPage();
        lastPage(painter);
    }
    painter.end();
    document_.clear();
    document_.documentLayout()->setPaintDevice(nullptr);
    return writeFile(path, bytes.data());
}

} // namespace camtune
