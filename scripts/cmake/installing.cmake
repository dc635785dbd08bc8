# Installs the solver, and the library's headers with the files that find_package reads.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(header_folder "${CMAKE_INSTALL_INCLUDEDIR}/subarray")
set(config_folder "${CMAKE_INSTALL_DATADIR}/cmake/subarray")

install(TARGETS subarray)
install(DIRECTORY src/ DESTINATION "${header_folder}" FILES_MATCHING PATTERN "*.hpp"
        PATTERN io EXCLUDE PATTERN companions EXCLUDE)
install(TARGETS subarray_headers EXPORT library INCLUDES DESTINATION "${header_folder}")
install(EXPORT library NAMESPACE subarray:: FILE subarrayConfig.cmake
        DESTINATION "${config_folder}")
write_basic_package_version_file(subarrayConfigVersion.cmake COMPATIBILITY SameMajorVersion
                                 ARCH_INDEPENDENT)
install(FILES "${PROJECT_BINARY_DIR}/subarrayConfigVersion.cmake" DESTINATION "${config_folder}")
