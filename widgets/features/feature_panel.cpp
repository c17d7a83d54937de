#include "widgets/features/feature_panel.h"

#include "core/model/feature_search.h"
#include "core/model/panel_order.h"
#include "widgets/style/controls.h"
#include "widgets/style/keyboard.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>

namespace camtune {
namespace {

QToolButton* makeFoldingButton(const char* role, bool open, QWidget* page) {
    auto* button = new QToolButton(page);
    button->setProperty("role", role);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setCheckable(true);
    button->setChecked(open);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

/// In average letters: a row's label, and the least width of the panel, which has room for any row.
constexpr int labelLetters = 18;
constexpr int panelLetters = 44;

} // namespace

FeaturePanel::FeaturePanel(FeatureModel& model, Favourites favouritesOf)
    : model_(model), favouritesOf_(std::move(favouritesOf)), search_(new QLineEdit), level_(new Wheelless<QComboBox>),
      scroll_(new QScrollArea), help_(new HelpPane(model)), helpSwitch_(new QToolButton) {
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Search settings"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    level_->addItems({tr("Beginner"), tr("Expert"), tr("Guru")});
    level_->setAccessibleName(tr("Level"));
    level_->setToolTip(tr("How many of the settings are shown"));
    helpSwitch_->setObjectName("helpSwitch");
    helpSwitch_->setIcon(themedIcon("help"));
    helpSwitch_->setToolTip(tr("Explain the settings below the list"));
    helpSwitch_->setAccessibleName(helpSwitch_->toolTip());
    helpSwitch_->setCheckable(true);
    setMinimumWidth(panelLetters * fontMetrics().averageCharWidth());
    scroll_->setWidgetResizable(true);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(12, 8, 6, 6);
    top->setSpacing(6);
    top->addWidget(search_, 1);
    top->addWidget(level_);
    top->addWidget(helpSwitch_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(scroll_, 1);
    column->addWidget(help_);
    help_->hide();
    giveKeyboardBack(*search_);

    connect(helpSwitch_, &QToolButton::toggled, help_, &QWidget::setVisible);
    connect(helpSwitch_, &QToolButton::clicked, this, &FeaturePanel::helpToggled);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        for (const Category* category : order_)
            for (FeatureRow* row : category->rows)
                if (row->isVisible() && row->feature().writable())
                    return row->setFocus(Qt::TabFocusReason);
    });
    connect(search_, &QLineEdit::textChanged, this, qOverload<>(&FeaturePanel::filter));
    connect(level_, &QComboBox::currentIndexChanged, this, qOverload<>(&FeaturePanel::filter));
    connect(level_, &QComboBox::currentIndexChanged, this, &FeaturePanel::levelChanged);
    connect(&model.session(), &CameraSession::descriptionChanged, this, &FeaturePanel::rebuild);
    connect(&model, &FeatureModel::changed, this, &FeaturePanel::refresh);
    connect(&filling_, &QTimer::timeout, this, &FeaturePanel::addRows);
    settled_.setSingleShot(true);
    settled_.setInterval(50);
    connect(&settled_, &QTimer::timeout, this, &FeaturePanel::watchWhatShows);
    connect(scroll_->verticalScrollBar(), &QScrollBar::valueChanged, &settled_, qOverload<>(&QTimer::start));
    connect(scroll_->verticalScrollBar(), &QScrollBar::rangeChanged, &settled_, qOverload<>(&QTimer::start));
    connect(&model.session(), &CameraSession::statusChanged, &settled_, qOverload<>(&QTimer::start));
    connect(qApp, &QApplication::focusChanged, help_, [this](QWidget* /*old*/, QWidget* now) {
        for (QWidget* widget = now; widget; widget = widget->parentWidget())
            if (const auto* row = qobject_cast<FeatureRow*>(widget); row && isAncestorOf(row))
                explain(&row->feature());
    });
    rebuild();
}

Level FeaturePanel::level() const {
    return static_cast<Level>(level_->currentIndex());
}

void FeaturePanel::setLevel(Level level) {
    level_->setCurrentIndex(static_cast<int>(std::clamp(level, Level::Beginner, Level::Guru)));
}

void FeaturePanel::focusSearch() {
    search_->setFocus();
    search_->selectAll();
}

void FeaturePanel::setHelpShown(bool shown) {
    helpSwitch_->setChecked(shown);
}

void FeaturePanel::rebuild() {
    rows_.clear();
    categories_.clear();
    explain(nullptr);
    auto* page = new QWidget;
    // The rows do not scroll sideways, and a maker's long text must not take the picture's room.
    page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 4, 8);
    column->setSpacing(0);
    withoutRow_.clear();
    if (const DescriptionPtr& description = model_.session().description()) {
        favourites_ = favouritesOf_(*description);
        std::ranges::copy(inPanelOrder(*description, favourites_), std::back_inserter(withoutRow_));
    }
    empty_ = new EmptyState(page);
    empty_->setContentsMargins(0, 12, 0, 12);
    scroll_->setWidget(page);
    addRows();
}

FeaturePanel::Category& FeaturePanel::categoryFor(const Feature& feature) {
    const bool pinned = favourites_.contains(feature.name);
    Category& category = categories_[pinned ? std::nullopt : std::optional(feature.category)];
    if (!category.heading) {
        category.heading = makeFoldingButton("heading", true, scroll_->widget());
        const QString name = pinned ? tr("Favourites") : translated(feature.category);
        category.heading->setText(
            fontMetrics().elidedText(name, Qt::ElideRight, minimumWidth() * 3 / 4).replace('&', "&&"));
        category.fold = makeFoldingButton("fold", false, scroll_->widget());
        for (const QToolButton* button : {category.heading, category.fold})
            connect(button, &QToolButton::toggled, this, qOverload<>(&FeaturePanel::filter));
    }
    return category;
}

void FeaturePanel::addRows() {
    // Hundreds of rows take a second to make. So a long list opens with its first, and grows between other events.
    constexpr std::size_t longList = 150;
    constexpr std::size_t slice = 40;
    const bool inSlices = !rows_.empty() || withoutRow_.size() > longList;
    for (std::size_t made = 0; !withoutRow_.empty() && (!inSlices || made < slice); ++made, withoutRow_.pop_front()) {
        const Feature& feature = *withoutRow_.front();
        auto* row = rows_[&feature] = new FeatureRow(model_, feature, fontMetrics().averageCharWidth() * labelLetters);
        row->setPinned(favourites_.contains(feature.name));
        connect(row, &FeatureRow::pointedAt, this, [this, row] { explain(&row->feature()); });
        connect(row, &FeatureRow::pinToggled, this, [this, row] { togglePin(*row); });
    }
    arrange();
    withoutRow_.empty() ? filling_.stop() : filling_.start(1);
}

void FeaturePanel::togglePin(FeatureRow& row) {
    const bool pinned = favourites_.removeAll(row.feature().name) == 0;
    if (pinned)
        favourites_ << row.feature().name;
    row.setPinned(pinned);
    arrange();
    Q_EMIT favouritesChanged(favourites_);
}

void FeaturePanel::arrange() {
    order_.clear();
    for (auto& entry : categories_)
        entry.second.rows.clear();
    const DescriptionPtr& description = model_.session().description();
    for (const Feature* feature : description ? inPanelOrder(*description, favourites_) : Features()) {
        if (!rows_.contains(feature))
            continue;
        Category& category = categoryFor(*feature);
        if (category.rows.empty())
            order_.push_back(&category);
        category.rows.push_back(rows_.at(feature));
    }

    auto& column = *static_cast<QBoxLayout*>(scroll_->widget()->layout());
    while (column.count() > 0)
        delete column.takeAt(column.count() - 1);
    QWidget* last = helpSwitch_;
    const auto append = [&](QWidget* widget) {
        column.addWidget(widget);
        if (!withoutRow_.empty())
            return;
        for (QWidget* part : QList{widget} + widget->findChildren<QWidget*>())
            if ((part->focusPolicy() & Qt::TabFocus) != 0 && !part->focusProxy() && part->window() == window())
                setTabOrder(std::exchange(last, part), part);
    };
    for (const Category* category : order_) {
        append(category->heading);
        std::ranges::for_each(category->rows, append);
        append(category->fold);
    }
    column.addWidget(empty_);
    column.addStretch();
    filter();
}

bool FeaturePanel::filter(const Category& category, bool favourites,
                          const std::function<bool(const Feature&)>& isFound) {
    const QString search = search_->text().trimmed();
    const bool open = category.heading->isChecked() || !search.isEmpty();
    const bool folds = !favourites && search.isEmpty() && level() < Level::Guru;
    bool anyFit = false;
    int idle = 0;
    QString reasonAbove;
    for (FeatureRow* row : category.rows) {
        // A search looks beyond the level, except at calibration, which only a guru should come upon.
        const Feature& feature = row->feature();
        const bool inReach = feature.level <= level() || ((favourites || !search.isEmpty()) && !feature.calibration);
        const bool fits = inReach && isFound(feature) && model_.stateOf(feature).implemented;
        const bool folded = fits && folds && row->isIdle();
        const bool shown = fits && open && (!folded || category.fold->isChecked());
        row->setVisible(shown);
        if (shown)
            reasonAbove = row->follow(reasonAbove);
        idle += folded ? 1 : 0;
        anyFit |= fits;
    }
    category.heading->setIcon(themedIcon(open ? "expanded" : "collapsed"));
    category.heading->setVisible(anyFit);
    category.fold->setText(category.fold->isChecked() ? tr("Hide what has no effect now")
                                                      : tr("%1 more, with no effect now").arg(idle));
    category.fold->setIcon(themedIcon(category.fold->isChecked() ? "expanded" : "collapsed"));
    category.fold->setVisible(open && idle > 0);
    return anyFit;
}

void FeaturePanel::filter() {
    const FeatureSearch search(search_->text());
    const bool isAnyNamed = std::ranges::any_of(
        rows_, [&](const auto& row) { return search.namesIt(*row.first) && model_.stateOf(*row.first).implemented; });
    const auto isFound = [&](const Feature& feature) {
        return isAnyNamed ? search.namesIt(feature) : search.mentionsIt(feature);
    };
    bool anyShown = false;
    for (const auto& [name, category] : categories_)
        anyShown |= filter(category, !name, isFound);
    if (!model_.session().description())
        empty_->offerToConnect([this] { Q_EMIT connectDialogWanted(); });
    else if (rows_.empty() && !model_.settings())
        empty_->explain(tr("Reading the camera…"));
    else if (rows_.empty())
        empty_->explain(tr("This device lists no settings. If it is a frame grabber, connect the camera behind it "
                           "under \"Serial port or Camera Link\"."),
                        tr("Connect…"), [this] { Q_EMIT connectDialogWanted(); });
    else
        empty_->explain(tr("No setting matches."), tr("Show all settings"),
                        [this] { search_->text().isEmpty() ? setLevel(Level::Guru) : search_->clear(); });
    empty_->setVisible(!anyShown);
    settled_.start();
}

void FeaturePanel::watchWhatShows() {
    Features shown;
    for (const Category* category : order_)
        for (const FeatureRow* row : category->rows)
            if (!row->visibleRegion().isEmpty() || (row->isIdle() && !category->fold->visibleRegion().isEmpty()))
                shown.push_back(&row->feature());
    model_.watch(shown);
}

void FeaturePanel::refresh() {
    std::vector<Shape> shape;
    for (const auto& [feature, row] : rows_) {
        row->refresh();
        shape.push_back({model_.stateOf(*feature).implemented, row->isIdle(), row->reason()});
    }
    if (std::exchange(shape_, shape) != shape || rows_.empty())
        filter();
    help_->explain(explained_);
}

void FeaturePanel::explain(const Feature* feature) {
    explained_ = feature;
    help_->explain(feature);
}

} // namespace camtune
