#pragma once

#include <QSplitter>
#include <map>

namespace camtune {

/// What the user is doing. Each has its own panels and its own tools.
enum class Workspace { SetUp, Tone, Defects, Calibrate, Measure };

/// The panels beside the picture, one above the other. It shows those of one page, and the settings where they have
/// room.
class SideColumn : public QSplitter {
    Q_OBJECT

public:
    /// From the top down.
    enum class Panel { Search, Defects, Flat, Colour, Edge, Settings, Gamma };
    enum class Page { SetUp, Tone, Defects, Flat, Colour, Measure, Edge };

    SideColumn();

    /// They must come in their order.
    void add(Panel panel, const char* name, const QString& title, QWidget* content);

    Page page() const { return page_; }
    Workspace workspace() const;
    void open(Page page);
    void open(Workspace workspace);
    /// From the page of one tool, to the page before it.
    void goBack() { open(lastPlain_); }

    /// A search for defects stands above their list.
    void setSearching(bool isSearching);
    /// Its profile takes the place of the small curve.
    void setLineScan(bool isLineScan);
    bool shows(Panel panel) const { return !widget(static_cast<int>(panel))->isHidden(); }

Q_SIGNALS:
    void pageChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    using Heights = std::map<Panel, int>;

    /// Of the page's own panels.
    Heights wantedHeights() const;
    void arrange();

    Page page_ = Page::SetUp;
    Page lastPlain_ = Page::SetUp;
    bool isSearching_ = false;
    bool isLineScan_ = false;
    std::map<Page, Heights> dragged_; ///< What the user has made of a page's panels.
};

} // namespace camtune
