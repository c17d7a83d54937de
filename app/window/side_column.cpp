#include "app/window/side_column.h"

#include "core/base/maps.h"
#include "widgets/style/controls.h"

#include <numeric>

namespace camtune {

SideColumn::SideColumn() : QSplitter(Qt::Vertical) {
    setChildrenCollapsible(false);
    setHandleWidth(1);
    // The panels of a page that is not shown must not make the window taller.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    connect(this, &QSplitter::splitterMoved, this, [this] {
        for (const auto& entry : wantedHeights())
            dragged_[page_][entry.first] = sizes().at(static_cast<int>(entry.first));
    });
}

void SideColumn::add(Panel panel, const char* name, const QString& title, QWidget* content) {
    auto* section = new QWidget;
    section->setObjectName(name);
    auto* column = new QVBoxLayout(section);
    column->setContentsMargins({});
    column->setSpacing(0);
    if (!title.isEmpty())
        column->addWidget(plainLabel(title, "title"));
    column->addWidget(content, 1);
    insertWidget(static_cast<int>(panel), section);
    arrange();
}

Workspace SideColumn::workspace() const {
    // In the order of Page.
    constexpr std::array workspaces{Workspace::SetUp,     Workspace::Tone,    Workspace::Defects, Workspace::Calibrate,
                                    Workspace::Calibrate, Workspace::Measure, Workspace::Measure};
    return workspaces.at(static_cast<std::size_t>(page_));
}

void SideColumn::open(Workspace workspace) {
    open(std::array{Page::SetUp, Page::Tone, Page::Defects, Page::Flat, Page::Measure}.at(
        static_cast<std::size_t>(workspace)));
}

void SideColumn::open(Page page) {
    if (page != Page::Flat && page != Page::Colour && page != Page::Edge)
        lastPlain_ = page;
    if (std::exchange(page_, page) == page)
        return;
    Q_EMIT pageChanged();
    arrange();
}

void SideColumn::setSearching(bool isSearching) {
    if (std::exchange(isSearching_, isSearching) != isSearching)
        arrange();
}

void SideColumn::setLineScan(bool isLineScan) {
    if (std::exchange(isLineScan_, isLineScan) != isLineScan)
        arrange();
}

SideColumn::Heights SideColumn::wantedHeights() const {
    const int line = fontMetrics().lineSpacing();
    switch (page_) {
    case Page::SetUp: return isLineScan_ ? Heights() : Heights{{Panel::Gamma, std::min(2 * height() / 5, width())}};
    case Page::Tone: return {{Panel::Gamma, width() + 14 * line}};
    case Page::Defects:
        return isSearching_ ? Heights{{Panel::Search, std::max(27 * line, height() / 2)}, {Panel::Defects, 12 * line}}
                            : Heights{{Panel::Defects, std::max(19 * line, 2 * height() / 5)}};
    case Page::Flat: return {{Panel::Flat, 40 * line}};
    case Page::Colour: return {{Panel::Colour, 38 * line}};
    case Page::Edge: return {{Panel::Edge, 36 * line}};
    case Page::Measure: break;
    }
    return {};
}

void SideColumn::arrange() {
    Heights heights = wantedHeights();
    const auto roomLeftBy = [this](const Heights& taken) {
        return std::accumulate(taken.begin(), taken.end(), height(),
                               [](int room, const auto& own) { return room - own.second; });
    };
    const bool hasSettings =
        page_ == Page::SetUp || heights.empty() || roomLeftBy(heights) >= 15 * fontMetrics().lineSpacing();
    heights = overlaid(heights, restricted(dragged_[page_], keysOf(heights)));
    const int rest = roomLeftBy(heights);
    int& last = hasSettings ? heights[Panel::Settings] : heights.begin()->second;
    last = std::max(1, last + rest);

    QList<int> all;
    // Those that go are hidden first, so that the column never needs the height of two pages.
    for (int place = 0; place < count(); ++place) {
        all << lookUp(heights, static_cast<Panel>(place)).value_or(0);
        if (all.back() == 0)
            widget(place)->hide();
    }
    for (int place = 0; place < count(); ++place)
        if (all[place] > 0)
            widget(place)->show();
    setSizes(all);
}

void SideColumn::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    arrange();
}

} // namespace camtune
