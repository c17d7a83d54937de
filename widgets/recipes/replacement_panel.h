#pragma once

#include "widgets/view/live_view.h"

namespace camtune {

/// The predecessor's picture over the live one, for aiming.
class ReferenceOverlay final : public Overlay {
public:
    explicit ReferenceOverlay(LiveView& view) : view_(view) { view.addOverlay(*this); }

    /// A null picture ends it.
    void show(const QImage& picture, double opacity);
    void paint(QPainter& painter) override;

private:
    LiveView& view_;
    QImage picture_;
    double opacity_ = 0;
};

/// The steps that make a spare take a camera's place, once it has that one's settings.
class ReplacementPanel : public QWidget {
    Q_OBJECT

public:
    struct Abilities {
        bool hasReference = false;
        bool canMatch = false;
        bool canSearch = false;
        bool canStore = false;
    };

    explicit ReplacementPanel(const Abilities& abilities);

    static constexpr double firstOpacity = 0.5;

Q_SIGNALS:
    void opacityChanged(double opacity);
    void matchWanted();
    void searchWanted();
    void storeWanted();
};

} // namespace camtune
