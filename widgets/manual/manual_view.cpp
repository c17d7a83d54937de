#include "widgets/manual/manual_view.h"

#include "widgets/manual/manual_page.h"
#include "widgets/style/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QDir>
#include <QFile>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>

namespace camtune {
namespace {

constexpr int pageMargin = 24;

/// Qt would scale it by dropping pixels, which makes text unreadable. A screenshot has the colour of the page.
QImage framedAtWidth(const QImage& picture, int width) {
    QImage scaled =
        picture.convertToFormat(QImage::Format_ARGB32_Premultiplied).scaledToWidth(width, Qt::SmoothTransformation);
    QPainter painter(&scaled);
    painter.setPen(theme().faint);
    painter.drawRect(scaled.rect().adjusted(0, 0, -1, -1));
    painter.end();
    return scaled;
}

} // namespace

ManualView::ManualView() {
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    // A bar that comes and goes would change the width, and with it the pictures.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QFont reading = font();
    reading.setPointSizeF(fontInfo().pointSizeF() + 1);
    setFont(reading);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
}

void ManualView::open(const QUrl& page) {
    if (!visits_.empty()) {
        visits_.at(present_).position = firstInView();
        visits_.resize(++present_);
    }
    visits_.push_back({page, 0});
    load();
    scrollTo(findAnchor(*document(), page.fragment(QUrl::FullyDecoded)).value_or(0));
    Q_EMIT pageChanged();
}

void ManualView::follow(const QUrl& link) {
    if (link.isRelative())
        open(page().resolved(link));
    else if (QStringList{"http", "https", "mailto"}.contains(link.scheme()))
        QDesktopServices::openUrl(link);
}

void ManualView::backward() {
    if (canGoBack())
        goTo(present_ - 1);
}

void ManualView::forward() {
    if (canGoForward())
        goTo(present_ + 1);
}

void ManualView::goTo(std::size_t visit) {
    visits_.at(present_).position = firstInView();
    present_ = visit;
    load();
    scrollTo(visits_.at(present_).position);
    Q_EMIT pageChanged();
}

void ManualView::load() {
    QFile file(page().toLocalFile());
    const bool isPage = file.fileName().endsWith(".md");
    if (isPage && file.open(QIODevice::ReadOnly)) {
        setManualPage(*document(), QString::fromUtf8(file.readAll()));
    } else {
        const QString where = '`' +
                              (isPage ? QDir::toNativeSeparators(file.fileName())
                                      : page().adjusted(QUrl::StripTrailingSlash).fileName()) +
                              '`';
        setManualPage(*document(),
                      "# " +
                          (isPage ? tr("This page of the manual is missing") : tr("This is not a page of the manual")) +
                          "\n\n" +
                          (isPage ? tr("CamTune looked for it at %1. Install CamTune again, with its documentation.")
                                  : tr("%1 is a part of CamTune's source code. Open it there."))
                              .arg(where));
    }
    document()->setDocumentMargin(pageMargin);
    pictureWidth_ = 0;
    fitPictures();
}

void ManualView::fitPictures() {
    // The room of a list's indent is left, since a picture may stand in a step.
    const int widest = std::max(100, viewport()->width() - 2 * pageMargin - qRound(document()->indentWidth()));
    if (std::exchange(pictureWidth_, widest) == widest)
        return;
    for (QTextCursor& run : runsOf(*document())) {
        QTextImageFormat format = run.charFormat().toImageFormat();
        const QImage picture = format.isValid() ? QImage(page().resolved(QUrl(format.name())).toLocalFile()) : QImage();
        if (picture.isNull())
            continue;
        const int shown = std::min(picture.width(), widest);
        format.setWidth(shown);
        format.setHeight(qRound(static_cast<double>(shown) * picture.height() / picture.width()));
        document()->addResource(QTextDocument::ImageResource, QUrl(format.name()),
                                framedAtWidth(picture, qRound(shown * devicePixelRatioF())));
        run.setCharFormat(format);
    }
}

int ManualView::firstInView() const {
    return verticalScrollBar()->value() == 0 ? 0 : cursorForPosition({pageMargin, pageMargin / 2}).position();
}

void ManualView::scrollTo(int position) {
    // Asking for the size finishes the layout, and so gives the bar its range.
    document()->documentLayout()->documentSize();
    QTextCursor cursor(document());
    cursor.setPosition(std::min(position, document()->characterCount() - 1));
    setTextCursor(cursor);
    verticalScrollBar()->setValue(position == 0 ? 0
                                                : verticalScrollBar()->value() + cursorRect().top() - pageMargin / 4);
}

bool ManualView::findOnPage(const QString& text, Search search) {
    const auto flags = search == Search::Previous ? QTextDocument::FindBackward : QTextDocument::FindFlags();
    QTextCursor from = textCursor();
    if (search == Search::FromHere)
        from.setPosition(from.selectionStart());
    QTextCursor match = document()->find(text, from, flags);
    if (match.isNull())
        match = document()->find(text, search == Search::Previous ? document()->characterCount() - 1 : 0, flags);
    from.clearSelection();
    setTextCursor(match.isNull() ? from : match);
    return !match.isNull();
}

void ManualView::resizeEvent(QResizeEvent* event) {
    const int position = firstInView();
    QTextBrowser::resizeEvent(event);
    if (event->size().width() == event->oldSize().width())
        return;
    fitPictures();
    scrollTo(position);
}

void ManualView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    // The page holds colours of the theme.
    if (event->type() == QEvent::PaletteChange && !visits_.empty())
        QMetaObject::invokeMethod(
            this, [this] { goTo(present_); }, Qt::QueuedConnection);
}

} // namespace camtune
