#pragma once

#include "core/device/feature.h"
#include "core/optics/line_profile.h"
#include "widgets/plot/plot.h"
#include "widgets/view/live_view.h"

namespace camtune {

/// The profile of a line. It shows the columns that the view shows, and zooms and pans the view.
class ProfilePlot : public Plot {
    Q_OBJECT

public:
    using ProfilePtr = std::shared_ptr<const LineProfile>;

    struct Look {
        bool withExtremes = false;
        bool fillsHeight = false; ///< Otherwise it shows the whole scale.
    };

    explicit ProfilePlot(LiveView& view);

    void setProfile(ProfilePtr profile);
    /// Null for none.
    void setHeld(ProfilePtr held);
    void setLook(Look look);
    const ProfilePtr& profile() const { return profile_; }
    const ProfilePtr& held() const { return held_; }

Q_SIGNALS:
    /// The area of the traces may have moved.
    void redrawn();

protected:
    void paintOver(QPainter& painter) const override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void redraw();
    PlotAxis levelAxis(Range shown) const;

    LiveView& view_;
    ProfilePtr profile_;
    ProfilePtr held_;
    Look look_;
    std::optional<QPointF> mouse_;
};

} // namespace camtune
