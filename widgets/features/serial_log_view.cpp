#include "widgets/features/serial_log_view.h"

#include "widgets/style/controls.h"
#include "widgets/style/empty_state.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSortFilterProxyModel>

namespace camtune {
namespace {

class LogFilter final : public QSortFilterProxyModel {
public:
    LogFilter(SerialLog& log, QObject* parent) : QSortFilterProxyModel(parent), log_(log) {
        setSourceModel(&log);
        setFilterKeyColumn(-1);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
    }

    /// The kinds are ordered by weight.
    void showFrom(SerialLog::Kind least) {
        least_ = least;
        invalidateFilter();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::FontRole && index.column() != SerialLog::Meaning)
            return QFontDatabase::systemFont(QFontDatabase::FixedFont);
        if (role != Qt::ForegroundRole)
            return QSortFilterProxyModel::data(index, role);
        return std::array{theme().dim, theme().text, theme().error}.at(
            static_cast<std::size_t>(log_.kindAt(mapToSource(index).row())));
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override {
        return log_.kindAt(row) >= least_ && QSortFilterProxyModel::filterAcceptsRow(row, parent);
    }

private:
    SerialLog& log_;
    SerialLog::Kind least_ = SerialLog::Kind::Read;
};

/// A tree lays out all its rows for each new one, and does so on a tab that lies behind another too.
class LogList final : public QTreeView {
protected:
    void rowsInserted(const QModelIndex& parent, int first, int last) override {
        if (visibleRegion().isEmpty())
            behind_ = true;
        else
            QTreeView::rowsInserted(parent, first, last);
    }

    void paintEvent(QPaintEvent* event) override {
        if (std::exchange(behind_, false))
            scheduleDelayedItemsLayout();
        QTreeView::paintEvent(event);
    }

private:
    bool behind_ = false;
};

} // namespace

SerialLogView::SerialLogView(SerialLog& log, const CameraSession& session) {
    auto* filter = new LogFilter(log, this);
    filter_ = filter;
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Filter"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto* kinds = new QComboBox;
    kinds->addItems({tr("Everything"), tr("Writes and failures"), tr("Failures")});
    kinds->setAccessibleName(tr("Kinds of entry"));
    auto* save = new QPushButton(tr("Save…"));
    auto* clear = new QPushButton(tr("Clear"));
    auto* list = new LogList;
    setUpList(*list);
    list->setAccessibleName(tr("Serial log"));
    list->setModel(filter);
    const int digit = QFontMetrics(QFontDatabase::systemFont(QFontDatabase::FixedFont)).horizontalAdvance('0');
    for (const auto& [column, digits] :
         {std::pair{SerialLog::Time, 15}, {SerialLog::Sent, 26}, {SerialLog::Received, 14}})
        list->setColumnWidth(column, digits * digit);

    auto* top = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{search, kinds, save, clear})
        top->addWidget(control);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 8);
    column->addLayout(top);
    column->addWidget(list);

    connect(search, &QLineEdit::textChanged, filter, &LogFilter::setFilterFixedString);
    connect(kinds, &QComboBox::currentIndexChanged, this,
            [filter](int index) { filter->showFrom(static_cast<SerialLog::Kind>(index)); });
    connect(save, &QPushButton::clicked, this, &SerialLogView::saveRequested);
    connect(clear, &QPushButton::clicked, &log, &SerialLog::clear);
    const auto explain = [this, &session, search, kinds, empty = EmptyState::over(*list)] {
        const bool filtered = !search->text().isEmpty() || kinds->currentIndex() > 0;
        empty->setVisible(filter_->rowCount() == 0 && (filtered || !session.description()));
        // This runs for every new entry.
        if (empty->isHidden())
            return;
        if (filtered)
            empty->explain(tr("No entry matches."), tr("Show all entries"), [search, kinds] {
                search->clear();
                kinds->setCurrentIndex(0);
            });
        else
            empty->offerToConnect([this] { Q_EMIT connectDialogWanted(); });
    };
    explain();
    connect(filter, &LogFilter::rowsInserted, this, explain);
    connect(filter, &LogFilter::rowsRemoved, this, explain);
    connect(filter, &LogFilter::modelReset, this, explain);
    connect(search, &QLineEdit::textChanged, this, explain);
    connect(kinds, &QComboBox::currentIndexChanged, this, explain);
    connect(&session, &CameraSession::descriptionChanged, this, explain);
    // It follows the newest entry until the user scrolls away from the end.
    QScrollBar* bar = list->verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, this, [bar, end = 0](int /*min*/, int max) mutable {
        if (bar->value() >= std::exchange(end, max))
            bar->setValue(max);
    });
}

QString SerialLogView::shownText() const {
    QString text;
    for (int row = 0; row < filter_->rowCount(); ++row) {
        const auto cell = [&](int column) { return filter_->index(row, column).data().toString(); };
        text +=
            QString("%1  > %2  < %3  %4\n")
                .arg(cell(SerialLog::Time), cell(SerialLog::Sent), cell(SerialLog::Received), cell(SerialLog::Meaning));
    }
    return text;
}

} // namespace camtune
