#pragma once

#include <QWidget>
#include <functional>

class QLabel;
class QPushButton;

namespace camtune {

/// Says why a place is empty, above the button that ends that.
class EmptyState : public QWidget {
public:
    explicit EmptyState(QWidget* parent = nullptr);

    /// With no `remedy` there is no button.
    void explain(const QString& reason, const QString& remedy = {}, std::function<void()> run = {});

private:
    QLabel* reason_;
    QPushButton* button_;
    std::function<void()> run_;
};

} // namespace camtune
