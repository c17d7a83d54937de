#pragma once

#include "core/base/result.h"
#include "core/imaging/frame.h"

#include <QImage>
#include <QTextCursor>
#include <QTextDocument>
#include <vector>

class QPainter;

namespace camtune {

/// A document of as many A4 pages as it needs. All text is plain text. It needs a QGuiApplication, and any thread may
/// make one.
class PdfPages {
public:
    enum class Ink : QRgb { Plain = 0x1C2027, Dim = 0x596170, Good = 0x17804A, Warning = 0x9A5B00, Bad = 0xC4302B };
    struct Cell {
        QString text;
        Ink ink = Ink::Plain;
    };
    using Row = std::vector<Cell>;

    /// `subject` stands under the title, and at the foot of each page.
    PdfPages(QString title, QString subject);

    void addHeading(const QString& text);
    void addText(const QString& text, Ink ink = Ink::Plain);
    /// In large type.
    void addVerdict(const QString& text, Ink ink);
    /// `widths` are percentages.
    void addTable(const std::vector<int>& widths, const std::vector<Row>& rows);
    /// The frame, with `beside` on its right if that is given, and under them the figures of each channel.
    void addPicture(const FramePtr& frame, const QImage& beside = {});
    void addSignature();

    /// `lastPage` draws a further page, if it is given.
    Result<> write(const QString& path, const std::function<void(QPainter&)>& lastPage = {});

private:
    void addBlock(double above);
    void addImage(const QImage& image, QSizeF room);

    QString title_;
    QString subject_;
    QTextDocument document_;
    QTextCursor cursor_{&document_};
    int images_ = 0;
};

} // namespace camtune
