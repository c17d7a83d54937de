#include "widgets/manual/manual_window.h"

#include "widgets/style/controls.h"

#include <QCoreApplication>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QTextBlock>

namespace camtune {

QDir manualFolder() {
    const QDir program(QCoreApplication::applicationDirPath());
    const QDir folder(
        QDir::cleanPath(program.filePath(program.exists("docs/manual") ? "docs" : "../share/doc/camtune/docs")));
    // In the build tree it is a link, and pages refer to files beside its target.
    return folder.exists() ? QDir(folder.canonicalPath()) : folder;
}

ManualWindow::ManualWindow(QWidget* parent, const QDir& folder)
    : QWidget(parent, Qt::Window), folder_(folder), view_(new ManualView), sought_(new QLineEdit),
      notFound_(plainLabel(tr("Not on this page"), "warning")) {
    setAttribute(Qt::WA_DeleteOnClose);
    view_->setAccessibleName(tr("Manual"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(makeBar());
    // An English reader needs no such notice.
    if (const char* notice = QT_TR_NOOP("The manual is in English only."); tr(notice) != notice) {
        QLabel* label = wrappedLabel(tr(notice), "dim");
        label->setContentsMargins(12, 0, 12, 8);
        column->addWidget(label);
    }
    column->addWidget(view_, 1);
    resize(QSize(900, 900).boundedTo(screen()->availableSize() * 0.9));
    view_->setFocus();

    connect(view_, &ManualView::pageChanged, this, [this] {
        setWindowTitle(view_->document()->begin().text() + " – " + tr("CamTune manual"));
        notFound_->hide();
    });
    connect(sought_, &QLineEdit::textEdited, this, [this] { search(ManualView::Search::FromHere); });
    connect(sought_, &QLineEdit::returnPressed, this, [this] { search(ManualView::Search::Next); });
    const auto onKey = [this](const QKeySequence& key, const std::function<void()>& act) {
        connect(new QShortcut(key, this), &QShortcut::activated, this, act);
    };
    onKey(QKeySequence::Find, [this] {
        sought_->setFocus();
        sought_->selectAll();
    });
    onKey(Qt::Key_F3, [this] { search(ManualView::Search::Next); });
    onKey(Qt::SHIFT | Qt::Key_F3, [this] { search(ManualView::Search::Previous); });
    onKey(Qt::Key_Escape, [this] { sought_->hasFocus() ? view_->setFocus() : static_cast<void>(close()); });
}

QLayout* ManualWindow::makeBar() {
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(12, 8, 12, 8);
    bar->setSpacing(6);
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, act);
        bar->addWidget(button);
        return button;
    };
    QPushButton* back = addButton(tr("Back"), [this] { view_->backward(); });
    back->setShortcut(QKeySequence::Back);
    QPushButton* forward = addButton(tr("Go forward"), [this] { view_->forward(); });
    forward->setShortcut(QKeySequence::Forward);
    addButton(tr("Contents"), [this] { open(); });
    connect(view_, &ManualView::pageChanged, this, [this, back, forward] {
        back->setEnabled(view_->canGoBack());
        forward->setEnabled(view_->canGoForward());
    });

    bar->addStretch();
    bar->addWidget(notFound_);
    sought_->setPlaceholderText(tr("Find on this page"));
    sought_->setAccessibleName(sought_->placeholderText());
    sought_->setFixedWidth(220);
    bar->addWidget(sought_);
    addButton(tr("Find next"), [this] { search(ManualView::Search::Next); });
    return bar;
}

void ManualWindow::open(const QString& page) {
    view_->open(QUrl::fromLocalFile(folder_.absolutePath() + '/').resolved(QUrl(page.isEmpty() ? "README.md" : page)));
}

void ManualWindow::search(ManualView::Search how) {
    notFound_->setVisible(!view_->findOnPage(sought_->text(), how) && !sought_->text().isEmpty());
}

void showManual(QWidget& owner, const QString& page) {
    auto* manual = owner.findChild<ManualWindow*>({}, Qt::FindDirectChildrenOnly);
    // One that has been closed is only waiting to be deleted.
    const bool isOpen = manual && manual->isVisible();
    if (!isOpen)
        manual = new ManualWindow(&owner);
    manual->setWindowState(manual->windowState() & ~Qt::WindowMinimized);
    manual->show();
    if (!isOpen || !page.isEmpty())
        manual->open(page);
    manual->raise();
    manual->activateWindow();
}

} // namespace camtune
