#include "widgets/features/io_dialog.h"

#include "widgets/style/controls.h"

#include <QGridLayout>
#include <QPointer>
#include <QScreen>
#include <QScrollArea>

namespace camtune {

IoDialog::IoDialog(QWidget* parent, FeatureModel& model)
    : QDialog(parent), model_(model), grid_(new QGridLayout), status_(wrappedLabel(tr("Reading the camera…"), "dim")) {
    auto* page = new QWidget;
    auto* top = new QVBoxLayout(page);
    top->setContentsMargins({});
    top->addLayout(grid_);
    top->addStretch();
    grid_->setHorizontalSpacing(14);
    auto* scroll = new QScrollArea;
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidget(page);
    auto* column = new QVBoxLayout;
    column->addWidget(scroll, 1);
    column->addWidget(status_);
    setUpDialog(*this, tr("Triggers and I/O lines"), column);
    resize(fontMetrics().averageCharWidth() * 132, 380);

    CameraSession& session = model.session();
    connect(&session, &CameraSession::descriptionChanged, this, &QDialog::reject);
    connect(&model, &FeatureModel::changed, this, &IoDialog::refresh);
    connect(&session, &CameraSession::statusChanged, this, &IoDialog::refresh);
    polling_.setSingleShot(true);
    polling_.setInterval(200);
    connect(&polling_, &QTimer::timeout, this, &IoDialog::poll);
    session.submit(
        {}, [](JobContext& job) { return readIoTable(job.camera); },
        [this, alive = QPointer(this)](const Result<std::vector<IoRow>>& rows) {
            if (alive && rows && !rows->empty())
                build(*rows);
            else if (alive)
                status_->setText(rows ? tr("The camera has no trigger or line to show at present.")
                                      : rows.error().message);
        });
}

void IoDialog::addHeading(bool ofLines) {
    const QStringList titles =
        ofLines ? QStringList{tr("I/O line"), tr("Mode"), tr("Source"), tr("Inverted"), tr("Filter"), tr("Level")}
                : QStringList{tr("Trigger"), tr("Mode"), tr("Source"), tr("Activation"), tr("Delay")};
    const int row = grid_->rowCount();
    for (int column = 0; const QString& title : titles) {
        QLabel* label = plainLabel(title, "dim");
        label->setContentsMargins(0, editors_.empty() ? 0 : 14, 0, 0);
        grid_->addWidget(label, row, column++);
    }
}

void IoDialog::build(const std::vector<IoRow>& rows) {
    rows_ = rows;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const IoRow& row = rows[index];
        if (index == 0 || row.isLine != rows[index - 1].isLine)
            addHeading(row.isLine);
        const int place = grid_->rowCount();
        grid_->addWidget(plainLabel(row.label, "strong"), place, 0);
        for (int column = 1; const Feature* feature : row.settings) {
            grid_->setColumnStretch(column, 1);
            if (feature && model_.stateOf(*feature).implemented) {
                FeatureEditor* editor = editors_.emplace_back(feature, FeatureEditor::create(model_, *feature)).second;
                editor->setObjectName(feature->name);
                grid_->addWidget(editor, place, column++);
            } else {
                grid_->addWidget(plainLabel("–", "dim"), place, column++);
            }
        }
        QLabel* level = levels_.emplace_back(plainLabel());
        level->setObjectName(row.level ? row.level->name : QString());
        level->setMinimumWidth(fontMetrics().averageCharWidth() * 10);
        grid_->addWidget(level, place, IoRow::ColumnCount + 1);
    }
    refresh();
    poll();
    // The new rows count in the layout only once they are shown.
    QTimer::singleShot(0, this, &IoDialog::fitToRows);
}

void IoDialog::fitToRows() {
    const QWidget* viewport = grid_->parentWidget()->parentWidget();
    const QRect room = screen()->availableGeometry();
    QRect fitting(0, 0, width(),
                  std::min(height() - viewport->height() + grid_->sizeHint().height(), room.height() * 4 / 5));
    fitting.moveCenter(geometry().center());
    fitting.moveTop(std::clamp(fitting.top(), room.top(), room.bottom() - fitting.height()));
    setGeometry(fitting);
}

void IoDialog::refresh() {
    if (rows_.empty())
        return;
    QString failure;
    for (const auto& [feature, editor] : editors_) {
        const FeatureState& state = model_.stateOf(*feature);
        const std::optional<QString> reason = state.whyUnavailable ? state.whyUnavailable : state.whyLocked;
        // A change has the other selections read again. Until then they stay as they were shown.
        if (!model_.shownValue(*feature) && !reason)
            continue;
        editor->showValue(model_.shownValue(*feature));
        editor->setEnabled(model_.session().canEdit() && !reason);
        setPlainToolTip(*editor, reason.value_or(feature->help));
        failure = failure.isEmpty() ? model_.failureOf(*feature) : failure;
    }
    status_->setText(
        failure.isEmpty() ? tr("Changes go to the camera at once. A short pulse may not show in the level.") : failure);
    setRole(*status_, failure.isEmpty() ? "dim" : "error");
}

void IoDialog::poll() {
    model_.session().submit(
        {.kind = JobKind::Background}, [rows = rows_](JobContext& job) { return readLevels(job.camera, rows); },
        [this, alive = QPointer(this)](const Result<std::vector<std::optional<bool>>>& levels) {
            if (!alive)
                return;
            for (std::size_t row = 0; row < levels_.size(); ++row) {
                const std::optional<bool> high = levels ? levels->at(row) : std::nullopt;
                levels_[row]->setText(!high   ? QString(rows_[row].isLine ? "–" : "")
                                      : *high ? "● " + tr("High")
                                              : "○ " + tr("Low"));
                setRole(*levels_[row], high == true ? "strong" : "dim");
            }
            polling_.start();
        });
}

} // namespace camtune
