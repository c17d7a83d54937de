#include "app/window/desk.h"

#include "app/common/languages.h"
#include "core/rig/catalog.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/features/comparison_dialog.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include "widgets/features/link_dialog.h"
#include <QApplication>
#include <QCloseEvent>
#include <QScopedValueRollback>
#include <QScreen>

namespace camtune {

Desk::Desk(Preferences& preferences) : preferences_(preferences), bar_(makeBar()) {
    setWindowIcon(QIcon(":/icons/camtune.svg"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar_);
    column->addWidget(stack_, 1);
    if (const QSize roomy(1600, 940); !restoreGeometry(preferences.geometry())) {
        resize(roomy.boundedTo(screen()->availableSize()).expandedTo({1280, 700}));
        // Only the window manager knows how much the title bar takes.
        if (size() == screen()->availableSize().boundedTo(roomy) && size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    languageWait_.setInterval(20);
    connect(&languageWait_, &QTimer::timeout, this, &Desk::changeLanguage);
    addCamera();
}

Desk::~Desk() {
    // A dialog may refer to any camera, and a picture may stand in another camera's pane.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    for (const Seat& seat : seats_) {
        seat.pane->disconnect(this);
        seat.pane->view().disconnect(this);
        seat.pane->showPictures({seat.pane.get()});
    }
}

QWidget* Desk::makeBar() {
    tabs_->setObjectName("cameras");
    tabs_->setExpanding(false);
    tabs_->setDrawBase(false);
    tabs_->setElideMode(Qt::ElideMiddle);
    sideBySide_->setObjectName("sideBySide");
    sideBySide_->setCheckable(true);
    sideBySide_->setChecked(preferences_.isSideBySide());
    match_->setPopupMode(QToolButton::InstantPopup);
    auto* references = new QMenu(match_);
    references->setObjectName("references");
    match_->setMenu(references);
    labelBar();

    auto* bar = new QFrame;
    setRole(*bar, "header");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 8, 0);
    row->setSpacing(2);
    row->addWidget(tabs_, 1);
    for (QToolButton* button : {add_, sideBySide_, compare_, match_})
        row->addWidget(button);

    connect(tabs_, &QTabBar::currentChanged, this, &Desk::arrange);
    connect(add_, &QToolButton::clicked, this, &Desk::askForCamera);
    connect(sideBySide_, &QToolButton::toggled, this, &Desk::arrange);
    connect(sideBySide_, &QToolButton::toggled, this, [this](bool is) { preferences_.setSideBySide(is); });
    connect(compare_, &QToolButton::clicked, this, &Desk::compare);
    connect(references, &QMenu::aboutToShow, this, [this, references] { fillMatchMenu(*references); });
    return bar;
}

void Desk::labelBar() {
    tabs_->setAccessibleName(tr("Cameras"));
    add_->setText(tr("Add a camera…"));
    sideBySide_->setText(tr("Side by side"));
    sideBySide_->setToolTip(tr("Show all pictures, with zoom and pan linked"));
    compare_->setText(tr("Compare…"));
    match_->setText(tr("Match"));
    match_->setToolTip(tr("Bring this camera's brightness and colour to those of another"));
}

Workbench& Desk::addCamera() {
    seats_.push_back({std::make_unique<Workbench>(), nullptr, ++numbers_});
    makePane(count() - 1);
    tabs_->setCurrentIndex(count() - 1);
    arrange();
    return *seats_.back().bench;
}

void Desk::open(std::span<const RigOptions> cameras) {
    // Each is seated first, so that the list is never remembered with some of them missing.
    while (count() < std::ssize(cameras))
        addCamera();
    for (int camera = 0; const RigOptions& options : cameras)
        bench(camera++).open(options);
    tabs_->setCurrentIndex(0);
}

void Desk::rememberCameras() {
    std::vector<RigOptions> all;
    for (const Seat& seat : seats_)
        if (const RigOptions& options = seat.bench->options();
            !(options.camera + options.port + options.source).isEmpty())
            all.push_back(options);
    if (!isQuitting_ && !all.empty())
        preferences_.setConnections(all);
}

void Desk::makePane(int camera) {
    Seat& seat = seats_.at(camera);
    const std::unique_ptr<MainWindow> old =
        std::exchange(seat.pane, std::make_unique<MainWindow>(*seat.bench, preferences_,
                                                              seat.number == 1 ? MainWindow::Role::First
                                                                               : MainWindow::Role::Further));
    MainWindow* added = seat.pane.get();
    // At a smaller size its panels would shrink, and stay so.
    added->resize(old ? old->size() : stack_->size().expandedTo(size()));
    if (old) {
        old->disconnect(this);
        old->view().disconnect(this);
        added->continueFrom(*old);
    } else {
        added->restorePanels(preferences_.docks());
    }
    stack_->insertWidget(camera, added);
    static_cast<QBoxLayout*>(layout())->insertWidget(0, &added->menuRow());
    added->view().installEventFilter(this);
    connect(added, &MainWindow::connectionChanged, this, &Desk::rememberCameras);
    connect(added, &QWidget::windowTitleChanged, this, &Desk::showNames);
    connect(&seat.bench->session, &CameraSession::statusChanged, added, [this] { showNames(); });
    connect(added, &MainWindow::anotherCameraWanted, this, &Desk::askForCamera);
    connect(added, &MainWindow::linkDialogWanted, this, &Desk::showLinks);
    connect(added, &MainWindow::languageChosen, &languageWait_, qOverload<>(&QTimer::start));
    connect(
        added, &MainWindow::left, this, [this, added] { remove(added); }, Qt::QueuedConnection);
    connect(&added->view(), &LiveView::viewChanged, this, [this, added] { follow(added->view()); });
    auto* cross = new QToolButton;
    cross->setObjectName("close" + QString::number(seat.number));
    cross->setIcon(themedIcon("close"));
    cross->setToolTip(tr("Disconnect this camera"));
    cross->setAccessibleName(cross->toolTip());
    cross->setStyleSheet("padding: 0");
    connect(cross, &QToolButton::clicked, added, [this, added] {
        tabs_->setCurrentIndex(stack_->indexOf(added));
        added->close();
    });
    if (!old)
        tabs_->addTab({});
    tabs_->setTabButton(camera, QTabBar::RightSide, cross);
}

void Desk::changeLanguage() {
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget() ||
        !std::ranges::all_of(seats_, [](const Seat& seat) { return seat.pane->isIdle(); }))
        return;
    languageWait_.stop();
    installChosenLanguage();
    labelBar();
    for (const Seat& seat : seats_)
        seat.pane->showPictures({seat.pane.get()});
    for (int camera = 0; camera < count(); ++camera)
        makePane(camera);
    arrange();
}

void Desk::askForCamera() {
    // The next simulated unit is the only port that is known to be free.
    RigOptions options;
    options.camera = bench(tabs_->currentIndex()).options().camera;
    const auto isTaken = [&](const Seat& seat) { return seat.bench->options().port == options.withDefaults().port; };
    for (int unit = 1; std::ranges::any_of(seats_, isTaken); ++unit)
        options.port = simName + '#' + QString::number(unit);
    auto* dialog = new ConnectDialog(this, loadCatalog(), listPorts(), options);
    connect(dialog, &ConnectDialog::chosen, this, [this](const RigOptions& chosen, const QString& remark) {
        addCamera();
        pane(count() - 1).openChosen(chosen, remark);
    });
    dialog->open();
}

void Desk::remove(const MainWindow* pane) {
    if (count() == 1) {
        finished_ = true;
        close();
        return;
    }
    const auto seat = std::ranges::find(seats_, pane, [](const Seat& own) { return own.pane.get(); });
    if (seat == seats_.end())
        return;
    qDeleteAll(findChildren<ComparisonDialog*>());
    qDeleteAll(findChildren<LinkDialog*>());
    for (const Seat& other : seats_)
        other.pane->showPictures({other.pane.get()});
    const auto camera = static_cast<int>(seat - seats_.begin());
    const Seat leaving = std::move(*seat);
    seats_.erase(seat);
    tabs_->removeTab(camera);
    rememberCameras();
    arrange();
}

QString Desk::nameOf(int camera) const {
    return QString::number(seats_.at(camera).number) + " · " + pane(camera).cameraName();
}

void Desk::showNames() {
    if (tabs_->count() != count())
        return;
    for (int camera = 0; camera < count(); ++camera) {
        tabs_->setTabText(camera, nameOf(camera).replace('&', "&&"));
        pane(camera).setCaption(sideBySide_->isChecked() && count() > 1 ? nameOf(camera) : QString(),
                                camera == tabs_->currentIndex());
    }
    setWindowTitle(pane(tabs_->currentIndex()).windowTitle());
}

void Desk::arrange() {
    MainWindow& present = pane(tabs_->currentIndex());
    std::vector<MainWindow*> all;
    for (const Seat& seat : seats_) {
        all.push_back(seat.pane.get());
        seat.pane->menuRow().setVisible(seat.pane.get() == &present);
        if (!sideBySide_->isChecked())
            seat.pane->showPictures({seat.pane.get()});
    }
    if (sideBySide_->isChecked())
        present.showPictures(all);
    stack_->setCurrentWidget(&present);
    bar_->setVisible(count() > 1);
    showNames();
    follow(present.view());
    present.view().setFocus();
}

void Desk::follow(const LiveView& leader) {
    const ViewTransform& led = leader.transform();
    if (following_ || !sideBySide_->isChecked() || led.frameSize().isEmpty())
        return;
    const QScopedValueRollback following(following_, true);
    const QPointF centre = led.toFrame(QRectF(leader.rect()).center());
    for (const Seat& seat : seats_) {
        LiveView& view = seat.pane->view();
        const QSizeF size = view.transform().frameSize();
        if (&view == &leader || size.isEmpty())
            continue;
        // Frames of different sizes show the same share of themselves.
        const double ratio = size.width() / led.frameSize().width();
        led.isFitted() ? view.fit() : view.zoomTo(led.scale() / ratio);
        view.centreOn({centre.x() * ratio, centre.y() * size.height() / led.frameSize().height()});
    }
}

bool Desk::eventFilter(QObject* watched, QEvent* event) {
    for (int camera = 0; event->type() == QEvent::MouseButtonRelease && camera < count(); ++camera)
        if (watched == &pane(camera).view())
            QMetaObject::invokeMethod(
                this, [this, camera] { tabs_->setCurrentIndex(camera); }, Qt::QueuedConnection);
    return false;
}

void Desk::compare() {
    std::vector<ComparisonDialog::Choice> cameras;
    cameras.reserve(seats_.size());
    for (int camera = 0; camera < count(); ++camera)
        cameras.push_back({nameOf(camera), &bench(camera).session});
    const int present = tabs_->currentIndex();
    (new ComparisonDialog(this, cameras, present == 0 ? 1 : 0, present))->open();
}

void Desk::showLinks() {
    std::vector<LinkDialog::Choice> cameras;
    cameras.reserve(seats_.size());
    for (int camera = 0; camera < count(); ++camera)
        cameras.push_back({nameOf(camera), &bench(camera).session, &bench(camera).feed, &bench(camera).runner});
    (new LinkDialog(this, cameras))->open();
}

void Desk::fillMatchMenu(QMenu& menu) {
    menu.clear();
    MainWindow& present = pane(tabs_->currentIndex());
    for (int camera = 0; camera < count(); ++camera) {
        if (&pane(camera) == &present)
            continue;
        const LiveView& view = pane(camera).view();
        QAction* action = menu.addAction(tr("To %1").arg(nameOf(camera).replace('&', "&&")), &view, [&present, &view] {
            if (view.frame())
                present.setUp().match(std::make_shared<Frame>(*view.frame()));
        });
        action->setEnabled(view.frame() && present.action(Action::MatchSnapshot)->isEnabled());
    }
    menu.addAction(present.action(Action::MatchSnapshot));
}

void Desk::closeAtOnce() {
    isQuitting_ = true;
    for (const Seat& seat : seats_)
        seat.pane->closeAtOnce();
}

void Desk::confirmLeavingFrom(int camera) {
    if (camera >= count())
        return closeAtOnce();
    tabs_->setCurrentIndex(camera);
    // Another tab may be closed before the answer comes.
    MainWindow* asked = &pane(camera);
    asked->storage().confirmLeaving([this, asked] { confirmLeavingFrom(stack_->indexOf(asked) + 1); });
}

void Desk::closeEvent(QCloseEvent* event) {
    // No camera is left before the user has answered for all of them.
    event->setAccepted(finished_);
    if (!finished_)
        confirmLeavingFrom(0);
}

} // namespace camtune
