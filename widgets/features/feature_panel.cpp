#include "widgets/features/feature_panel.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>

namespace camtune {
namespace {

bool matchesSearch(const Feature& feature, const QString& search) {
    const QString texts = QStringList{feature.name, translated(feature.label), translated(feature.category)}.join(' ');
    return std::ranges::all_of(search.split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return texts.contains(word, Qt::CaseInsensitive); });
}

} // namespace

FeaturePanel::FeaturePanel(FeatureModel& model)
    : model_(model), search_(new QLineEdit), level_(new Wheelless<QComboBox>), scroll_(new QScrollArea),
      help_(new HelpPane(model)) {
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Search settings"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    search_->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    level_->addItems({tr("Beginner"), tr("Expert"), tr("Guru")});
    level_->setAccessibleName(tr("Level"));
    level_->setToolTip(tr("How many of the settings are shown"));
    scroll_->setWidgetResizable(true);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(12, 6, 12, 6);
    top->setSpacing(6);
    top->addWidget(search_, 1);
    top->addWidget(level_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(scroll_, 1);
    column->addWidget(help_);
    setMinimumWidth(fontMetrics().averageCharWidth() * 40);

    connect(search_, &QLineEdit::returnPressed, this, [this] {
        for (const Category& category : categories_)
            for (FeatureRow* row : category.rows)
                if (row->isVisible() && row->feature().writable())
                    return row->setFocus(Qt::TabFocusReason);
    });
    connect(search_, &QLineEdit::textChanged, this, &FeaturePanel::filter);
    connect(level_, &QComboBox::currentIndexChanged, this, &FeaturePanel::filter);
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

void FeaturePanel::rebuild() {
    categories_.clear();
    explain(nullptr);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 4, 8);
    column->setSpacing(0);
    withoutRow_.clear();
    const DescriptionPtr& description = model_.session().description();
    for (const QString& name : description ? categoriesOf(*description) : QStringList())
        std::ranges::copy_if(description->listed, std::back_inserter(withoutRow_),
                             [&](const Feature* feature) { return feature->category == name; });
    empty_ = wrappedLabel({}, "dim");
    empty_->setContentsMargins(12, 12, 12, 12);
    column->addWidget(empty_);
    column->addStretch();
    scroll_->setWidget(page);
    addRows();
}

void FeaturePanel::addRows() {
    // Hundreds of rows take a second to make. So a long list opens with its first, and grows between other events.
    constexpr std::size_t longList = 150;
    constexpr std::size_t slice = 40;
    const bool inSlices = !categories_.empty() || withoutRow_.size() > longList;
    auto* column = static_cast<QBoxLayout*>(scroll_->widget()->layout());
    for (std::size_t made = 0; !withoutRow_.empty() && (!inSlices || made < slice); ++made, withoutRow_.pop_front()) {
        const Feature& feature = *withoutRow_.front();
        if (categories_.empty() || categories_.back().rows.back()->feature().category != feature.category) {
            auto* heading = new QToolButton;
            heading->setProperty("role", "heading");
            heading->setText(translated(feature.category).replace('&', "&&"));
            heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            heading->setCheckable(true);
            heading->setChecked(true);
            heading->setFocusPolicy(Qt::TabFocus);
            connect(heading, &QToolButton::toggled, this, &FeaturePanel::filter);
            column->insertWidget(column->indexOf(empty_), heading);
            categories_.push_back({heading, {}});
        }
        auto* row = new FeatureRow(model_, feature, fontMetrics().averageCharWidth() * 16);
        connect(row, &FeatureRow::pointedAt, this, [this, row] { explain(&row->feature()); });
        column->insertWidget(column->indexOf(empty_), row);
        categories_.back().rows.push_back(row);
    }
    filter();
    withoutRow_.empty() ? filling_.stop() : filling_.start(1);
}

void FeaturePanel::filter() {
    const QString search = search_->text().trimmed();
    bool anyShown = false;
    for (const Category& category : categories_) {
        const bool open = category.heading->isChecked() || !search.isEmpty();
        bool anyFit = false;
        for (FeatureRow* row : category.rows) {
            // A search looks beyond the level, except at calibration, which only a guru should come upon.
            const Feature& feature = row->feature();
            const bool inReach = feature.level <= level() || (!search.isEmpty() && !feature.calibration);
            const bool fits = inReach && matchesSearch(feature, search) && model_.stateOf(feature).implemented;
            row->setVisible(fits && open);
            anyFit |= fits;
        }
        category.heading->setIcon(themedIcon(open ? "expanded" : "collapsed"));
        category.heading->setVisible(anyFit);
        anyShown |= anyFit;
    }
    empty_->setText(categories_.empty() ? tr("No camera is connected.") : tr("No setting matches."));
    empty_->setVisible(!anyShown);
    settled_.start();
}

void FeaturePanel::watchWhatShows() {
    Features shown;
    for (const Category& category : categories_)
        for (const FeatureRow* row : category.rows)
            if (!row->visibleRegion().isEmpty())
                shown.push_back(&row->feature());
    model_.watch(shown);
}

void FeaturePanel::refresh() {
    int lacking = 0;
    for (const Category& category : categories_) {
        for (FeatureRow* row : category.rows) {
            row->refresh();
            lacking += model_.stateOf(row->feature()).implemented ? 0 : 1;
        }
    }
    if (std::exchange(lacking_, lacking) != lacking)
        filter();
    help_->explain(explained_);
}

void FeaturePanel::explain(const Feature* feature) {
    explained_ = feature;
    help_->explain(feature);
}

} // namespace camtune
