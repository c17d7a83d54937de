camtune_folder(style MOC USES Qt6::Widgets PRIVATE Qt6::Svg)
camtune_folder(view MOC USES camtune_style camtune_capture)
camtune_folder(plot MOC USES camtune_style camtune_measurement PRIVATE Qt6::Charts)
camtune_folder(measure MOC USES camtune_view camtune_plot)
camtune_folder(features MOC USES camtune_view camtune_model)
camtune_folder(gamma MOC USES camtune_view camtune_plot camtune_model PRIVATE camtune_features)
camtune_folder(defects MOC NAME defect_widgets USES camtune_view camtune_plot camtune_model)
camtune_folder(report MOC USES camtune_style camtune_measurement)
camtune_folder(sensor MOC USES camtune_style camtune_measurement)
camtune_folder(connection MOC USES camtune_style camtune_rig)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(camtune_style style PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/style.qss)
