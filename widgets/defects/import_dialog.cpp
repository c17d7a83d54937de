#include "widgets/defects/import_dialog.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QFileInfo>
#include <QHeaderView>
#include <set>

namespace camtune {
namespace {

/// No table holds more, and a longer list would make each choice slow.
constexpr std::size_t mostListedEntries = 2000;
/// With its margins, no wider than the settings, so that it hides no entry in the picture.
constexpr int importDialogWidth = 308;

} // namespace

ImportDialog::ImportDialog(QWidget* parent, DefectModel& model, DefectListing listing, QSize sensor)
    : QDialog(parent), model_(model), listing_(std::move(listing)), sensor_(sensor), list_(new QTreeWidget),
      summary_(wrappedLabel()), obstacle_(wrappedLabel({}, "warning")) {
    QLabel* name = plainLabel({}, "strong");
    name->setText(name->fontMetrics().elidedText(QFileInfo(listing_.words.path).fileName(), Qt::ElideMiddle,
                                                 importDialogWidth - 32));
    setPlainToolTip(*name, listing_.words.path);
    auto* heading = new QVBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(name);
    heading->addWidget(
        plainLabel(tr("Format: %1. Entries: %2.").arg(toText(listing_.format)).arg(listing_.entries.size()), "dim"));

    auto* choices = new QGridLayout;
    choices->setHorizontalSpacing(6);
    choices->setVerticalSpacing(3);
    choices->setColumnStretch(1, 1);
    choices->setColumnStretch(2, 1);
    origin_ = addChoice(*choices, tr("Counts from"), {"0", "1"}, listing_.words.origin);
    order_ = addChoice(*choices, tr("Order"), {"x, y", "y, x"}, listing_.words.order);

    setUpList(*list_);
    list_->setAccessibleName(tr("Entries"));
    list_->setHeaderLabels({tr("In the file"), tr("Pixel (x, y)"), tr("Note")});
    list_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    list_->setFixedSize(importDialogWidth, 170);

    auto* column = new QVBoxLayout;
    column->addLayout(heading);
    if (const QString unclear = doubts(); !unclear.isEmpty())
        column->addWidget(wrappedLabel(unclear, "warning"));
    column->addLayout(choices);
    if (listing_.offset != 0)
        column->addWidget(wrappedLabel(tr("The first line adds %1 to every coordinate.").arg(listing_.offset), "dim"));
    for (QWidget* part : std::initializer_list<QWidget*>{list_, summary_, obstacle_})
        column->addWidget(part);

    QDialogButtonBox* buttons = setUpDialog(*this, tr("Import defects"), column);
    buttons->setStandardButtons(QDialogButtonBox::Cancel);
    // Enter must not cancel while there is nothing to mark yet.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    mark_ = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    mark_->setDefault(true);
    setFixedWidth(importDialogWidth + layout()->contentsMargins().left() + layout()->contentsMargins().right());
    mark_->setFocus();

    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (QTreeWidgetItem* item : list_->selectedItems())
            Q_EMIT candidateChosen(listed_.at(list_->indexOfTopLevelItem(item)));
    });
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT markingWanted(std::vector(toMark_)); });
    connect(this, &QDialog::finished, this, [this] {
        model_.disconnect(this);
        Q_EMIT candidatesChanged({});
    });
    connect(&model, &DefectModel::changed, this, &ImportDialog::showEntries);
}

void ImportDialog::showEvent(QShowEvent* event) {
    showEntries();
    QDialog::showEvent(event);
}

template <class T>
ImportDialog::Choice ImportDialog::addChoice(QGridLayout& grid, const QString& label, const QStringList& answers,
                                             const Statement<T>& stated) {
    Choice choice{new QButtonGroup(this), plainLabel(), {}, stated.doubt.has_value()};
    if (stated.value && !choice.inDoubt)
        choice.stated = static_cast<int>(*stated.value);
    const int line = grid.rowCount();
    grid.addWidget(plainLabel(label), line, 0);
    for (int id = 0; id < answers.size(); ++id) {
        auto* button = new QPushButton(answers[id]);
        button->setCheckable(true);
        button->setAutoDefault(false);
        button->setChecked(!choice.inDoubt && id == choice.stated.value_or(0));
        button->setAccessibleName(label + ' ' + answers[id]);
        choice.buttons->addButton(button, id);
        grid.addWidget(button, line, 1 + id);
    }
    choice.source->setContentsMargins(0, 0, 0, 5);
    grid.addWidget(choice.source, line + 1, 1, 1, 2);
    connect(choice.buttons, &QButtonGroup::idClicked, this, &ImportDialog::showEntries);
    return choice;
}

void ImportDialog::Choice::showSource() const {
    const int chosen = buttons->checkedId();
    const bool overruled = stated && stated != chosen;
    source->setText(isOpen()                ? tr("Choose one")
                    : overruled             ? tr("The file says otherwise")
                    : stated                ? tr("As the file says")
                    : inDoubt || chosen > 0 ? tr("Your choice")
                                            : tr("Assumed: the file does not say"));
    setRole(*source, isOpen() || overruled ? "warning" : "dim");
}

QString ImportDialog::doubts() const {
    constexpr qsizetype longestQuotation = 120;
    QStringList sentences;
    for (const std::optional<Quotation>& doubt : {listing_.words.origin.doubt, listing_.words.order.doubt})
        if (doubt)
            sentences << tr("It is unclear what \"%1\" means for the coordinates.")
                             .arg(doubt->text.size() > longestQuotation ? doubt->text.left(longestQuotation) + "…"
                                                                        : doubt->text);
    sentences.removeDuplicates();
    if (!sentences.empty())
        sentences << tr("Go on only if they are pixels of the whole, unflipped sensor.");
    return sentences.join(' ');
}

void ImportDialog::showEntries() {
    origin_.showSource();
    order_.showSource();
    const bool settled = !origin_.isOpen() && !order_.isOpen();
    const auto origin = static_cast<ListOrigin>(std::max(0, origin_.buttons->checkedId()));
    const auto order = static_cast<ListOrder>(std::max(0, order_.buttons->checkedId()));
    const auto pairText = [](int first, int second) { return QString("%1, %2").arg(first).arg(second); };

    std::set<SensorPoint> marked;
    for (const DefectMarker& marker : model_.markers())
        marked.insert(marker.point);
    std::set<SensorPoint> seen;
    std::vector<SensorPoint> candidates;
    int offSensor = 0;
    const std::vector<SensorPoint> before = std::exchange(listed_, {});
    toMark_.clear();
    for (const DefectListing::Entry& entry : listing_.entries) {
        const SensorPoint point = pixelOf(listing_, entry, origin, order);
        const bool off = !QRect({}, sensor_).contains(point.x, point.y);
        const bool repeated = !seen.insert(point).second;
        offSensor += off ? 1 : 0;
        if (settled && !off && !repeated && !marked.contains(point))
            toMark_.push_back(point);
        if (listed_.size() == mostListedEntries)
            continue;
        // The rows stay, so that the chosen one does while the reading changes.
        QTreeWidgetItem* item =
            before.empty() ? new QTreeWidgetItem(list_) : list_->topLevelItem(static_cast<int>(listed_.size()));
        listed_.push_back(point);

        item->setText(0, pairText(entry.first, entry.second));
        item->setText(1, settled ? pairText(point.x, point.y) : "?");
        item->setText(2, !settled                 ? QString()
                         : off                    ? tr("Off the sensor")
                         : repeated               ? tr("Repeated")
                         : marked.contains(point) ? tr("Already marked")
                                                  : QString());
        item->setToolTip(2, item->text(2));
        item->setForeground(2, off ? theme().warning : theme().dim);
        if (settled && !off)
            candidates.push_back(point);
    }

    const bool inCamera = !model_.actsOnDisplay();
    QStringList summary{tr("Choose an entry to see it in the picture.")};
    if (listed_.size() < listing_.entries.size())
        summary << tr("Only the first %1 are shown.").arg(listed_.size());
    if (inCamera)
        summary << (model_.reading() ? tr("The camera's table is still being read.")
                                     : tr("Free slots: %1.").arg(model_.freeSlots()));
    summary_->setText(summary.join('\n'));
    obstacle_->setText(
        !model_.canEdit() ? tr("The camera is not connected, or is connected read-only.")
        : settled && offSensor > 0
            ? tr("Entries off the %1x%2 sensor: %3. Try the other order or counting, or correct the file.")
                  .arg(sensor_.width())
                  .arg(sensor_.height())
                  .arg(offSensor)
        : inCamera && !model_.reading() && std::ssize(toMark_) > model_.freeSlots()
            ? tr("The list does not fit into the free slots. Shorten it, or remove entries from the table.")
            : QString());
    obstacle_->setVisible(!obstacle_->text().isEmpty());
    mark_->setText(tr("Mark %1").arg(toMark_.size()));
    mark_->setEnabled(!toMark_.empty() && !model_.reading() && obstacle_->text().isEmpty());
    layout()->activate();
    setFixedHeight(layout()->totalHeightForWidth(width()));
    Q_EMIT candidatesChanged(candidates);
}

} // namespace camtune
