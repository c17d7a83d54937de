#include "widgets/features/link_dialog.h"

#include "widgets/style/controls.h"

#include <QPointer>
#include <QPushButton>
#include <QSpinBox>
#include <condition_variable>

namespace camtune {
namespace {

enum LinkFigure { CanReach, Received, SizeInUse, DelayInUse, FramesLost, PacketsLost, PacketsResent, FigureCount };

/// A reserve for resent packets and commands is left where several cameras share a link.
constexpr int sharedPercent = 90;

bool canTune(const LinkDialog::Choice& camera) {
    return !camera.session->description() || camera.session->canEdit();
}

/// Lets each camera's job wait until all have set their packets, or have failed.
class StartingLine {
public:
    explicit StartingLine(int count) : missing_(count) {}

    void arrive() {
        const std::scoped_lock lock(mutex_);
        --missing_;
        complete_.notify_all();
    }
    /// A job that waits behind another long one is not waited for without end.
    void wait() {
        std::unique_lock lock(mutex_);
        complete_.wait_for(lock, 15s, [this] { return missing_ <= 0; });
    }

private:
    std::mutex mutex_;
    std::condition_variable complete_;
    int missing_;
};

} // namespace

LinkDialog::LinkDialog(QWidget* parent, const std::vector<Choice>& cameras) : QDialog(parent), status_(wrappedLabel()) {
    for (const Choice& camera : cameras)
        if (const std::optional<PacketReport> packets = camera.feed->status().packets)
            rows_.push_back({camera, packets->adapter});
    std::ranges::stable_sort(rows_, {}, &Row::adapter);

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(18);
    const QStringList titles{tr("Camera"), tr("Share"),       tr("Can reach"),    tr("Received"), tr("Packet size"),
                             tr("Delay"),  tr("Lost frames"), tr("Lost packets"), tr("Resent")};
    for (int column = 0; column < titles.size(); ++column)
        grid->addWidget(plainLabel(titles[column], "dim"), 0, column, column == 0 ? Qt::AlignLeft : Qt::AlignRight);
    grid->setColumnStretch(0, 1);
    for (QString adapter; Row & row : rows_) {
        if (std::exchange(adapter, row.adapter) != row.adapter)
            grid->addWidget(plainLabel(tr("Adapter %1").arg(withControlsShown(adapter)), "strong"), grid->rowCount(), 0,
                            1, -1);
        addRow(*grid, row);
    }
    auto* column = new QVBoxLayout;
    column->addWidget(
        wrappedLabel(tr("Each camera gets the largest packet that arrives, and a delay that keeps it to its share of "
                        "the link. Then all stream together, with their triggers off for the while."),
                     "dim"));
    column->addLayout(grid);
    column->addStretch();
    column->addWidget(status_);
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Network link"), column);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    tune_ = buttons->addButton(tr("Tune and test"), QDialogButtonBox::ActionRole);
    tune_->setDefault(true);

    connect(tune_, &QPushButton::clicked, this, &LinkDialog::tune);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &LinkDialog::showRates);
    timer->start(1s);
    showRates();
}

void LinkDialog::addRow(QGridLayout& grid, Row& row) {
    const int line = grid.rowCount();
    const auto sharers = static_cast<int>(std::ranges::count(rows_, row.adapter, &Row::adapter));
    row.share = new Wheelless<QSpinBox>;
    row.share->setRange(1, 100);
    row.share->setSuffix(" %");
    row.share->setAlignment(Qt::AlignRight);
    const int present = qRound(row.camera.feed->status().packets.value_or(PacketReport()).share);
    row.share->setValue(sharers == 1 || present < sharedPercent ? present : sharedPercent / sharers);
    row.share->setAccessibleName(tr("Share of %1").arg(row.camera.name));
    connect(row.share, &QSpinBox::valueChanged, this, &LinkDialog::showFigures);
    grid.addWidget(plainLabel(row.camera.name), line, 0);
    grid.addWidget(row.share, line, 1);
    for (int figure = 0; figure < FigureCount; ++figure)
        grid.addWidget(row.figures.emplace_back(plainLabel()), line, 2 + figure, Qt::AlignRight);
    row.verdict =
        wrappedLabel(canTune(row.camera) ? QString() : tr("It is connected read-only, and stays as it is."), "dim");
    row.verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    grid.addWidget(row.verdict, line + 1, 0, 1, -1);
}

void LinkDialog::showRates() {
    for (Row& row : rows_) {
        const std::uint64_t frames = row.camera.feed->status().received;
        if (const auto before = std::exchange(row.counted, std::pair(Clock::now(), frames));
            before && frames >= before->second)
            row.figures[Received]->setText(tr("%1 fps").arg(
                qRound(static_cast<double>(frames - before->second) / toSeconds(Clock::now() - before->first))));
    }
    showFigures();
}

void LinkDialog::showFigures() {
    std::map<QString, int> shares;
    for (const Row& row : rows_) {
        const PacketReport packets = row.camera.feed->status().packets.value_or(PacketReport());
        const std::chrono::duration<double, std::micro> delay = packets.inUse.delay;
        row.figures[CanReach]->setText(
            tr("%1 fps").arg(shownFixed(packets.rateOnWholeLink * row.share->value() / 100, 1)));
        row.figures[SizeInUse]->setText(tr("%1 bytes").arg(packets.inUse.size));
        row.figures[DelayInUse]->setText(shownNumber(delay.count(), 1) + " µs");
        for (const auto& [figure, count] : {std::pair{FramesLost, packets.lostFrames},
                                            {PacketsLost, packets.lostPackets},
                                            {PacketsResent, packets.resentPackets}})
            row.figures[figure]->setText(QString::number(count));
        row.share->setEnabled(running_ == 0 && canTune(row.camera));
        shares[row.adapter] += row.share->value();
    }
    const auto full = std::ranges::find_if(shares, [](const auto& sum) { return sum.second > 100; });
    status_->setText(
        running_ > 0 ? tr("Tuning, and trying the streams…")
        : full == shares.end()
            ? tr("The packet size and delay last until a camera is switched off.")
            : tr("The shares on %1 add up to %2 %. Frames may be lost unless that adapter is faster than the cameras.")
                  .arg(withControlsShown(full->first), QString::number(full->second)));
    setRole(*status_, running_ == 0 && full != shares.end() ? "warning" : "dim");
    tune_->setEnabled(running_ == 0 && std::ranges::any_of(rows_, canTune, &Row::camera));
}

void LinkDialog::tune() {
    running_ = static_cast<int>(std::ranges::count_if(rows_, canTune, &Row::camera));
    isStopping_ = false;
    const auto line = std::make_shared<StartingLine>(running_);
    showFigures();
    for (const Row& row : rows_) {
        if (!canTune(row.camera))
            continue;
        row.verdict->clear();
        row.camera.runner->run<LinkTrial>(
            tr("Tune the link"),
            [line, share = LinkShare{static_cast<double>(row.share->value())}](const ProcedureContext& context) {
                bool hasArrived = false;
                Result<LinkTrial> trial = tuneLink(context, share, [&] {
                    hasArrived = true;
                    line->arrive();
                    line->wait();
                });
                if (!hasArrived)
                    line->arrive();
                return trial;
            },
            [dialog = QPointer(this), &row](const Result<LinkTrial>& trial) {
                if (dialog)
                    dialog->showOutcome(row, trial);
            });
    }
}

void LinkDialog::showOutcome(const Row& row, const Result<LinkTrial>& trial) {
    --running_;
    const bool passed = trial && trial->faults.empty();
    row.verdict->setText(!trial ? trial.error().message
                                : (QStringList{trial->toText()} + trial->faults + trial->warnings).join(' '));
    setRole(*row.verdict, !passed ? "error" : trial->warnings.empty() ? "good" : "warning");
    showFigures();
}

void LinkDialog::reject() {
    if (running_ == 0 || std::exchange(isStopping_, true))
        return QDialog::reject();
    for (const Row& row : rows_)
        row.camera.runner->cancel();
}

} // namespace camtune
