<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<!-- Machine-translated by a language model, and not checked by a native speaker. -->
<context>
<name>GnssStrain</name>
<message>
<source>'Column order' (COLUMNS) cannot be '{columns}'. It needs a date, east and north. Use each of {roles} at most once, and - for a column to pass over.</source>
<translation>“列顺序”（COLUMNS）不能是“{columns}”。其中必须有日期、东向和北向。{roles} 每项最多使用一次，要跳过的列用 - 表示。</translation>
</message>
<message>
<source>'Column order' (COLUMNS) must name lon, lat, ve and vn, as in: name lon lat ve vn</source>
<translation>“列顺序”（COLUMNS）必须包含 lon、lat、ve 和 vn，例如：name lon lat ve vn</translation>
</message>
<message>
<source>'Merge distance' (MERGE_DISTANCE) joins most places: {count} become {left}, which smooths the strain away. Lower it, unless they are the same stations.</source>
<translation>“合并距离”（MERGE_DISTANCE）合并了大部分点位：{count} 个变为 {left} 个，应变会因此被平滑掉。除非它们是相同的测站，否则请减小该值。</translation>
</message>
<message>
<source>'eulerpole' is the baseline: one rigid rotation, with no strain.</source>
<translation>“eulerpole”是比较基准：只有一个刚性旋转，没有应变。</translation>
</message>
<message>
<source>'normal' is positive for opening, and 'along' for right-lateral shear, whichever way a line was drawn. They are rates of strain in the ground at the fault, not rates of slip.</source>
<translation>无论线的绘制方向如何，“normal”均以拉张为正，“along”均以右旋剪切为正。它们是断层处地面的应变率，而不是滑动速率。</translation>
</message>
<message>
<source>'{column}' as {role}</source>
<translation>“{column}”作为{role}</translation>
</message>
<message>
<source>'{column}' is a length, not degrees. Load the table as a point layer and assign it its projected CRS. For a site's own grid assign one in the same unit, such as the site's UTM zone, and set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>“{column}”是长度，而不是度。请将表格加载为点图层，并为其指定投影 CRS。对于场地独立坐标系，请指定单位相同的 CRS（如场地所在的 UTM 带），并将“分量”（COMPONENTS）设为沿图层的坐标轴。</translation>
</message>
<message>
<source>'{column}' is the same at many places, so it is no name.</source>
<translation>“{column}”在许多点位上取值相同，因此不是站名。</translation>
</message>
<message>
<source>'{name}' is chosen as both {first} and {second}. Choose another column for one of them.</source>
<translation>“{name}”同时被选作{first}和{second}。请为其中之一另选一列。</translation>
</message>
<message>
<source>'{role}' cannot be read from the column '{name}' in {count:,} rows: {values}. {default}</source>
<translation>列“{name}”中有 {count:,} 行无法读出“{role}”：{values}。{default}</translation>
</message>
<message>
<source>'{role}' is no kind of column. Use one of {roles}.</source>
<translation>“{role}”不是有效的列类型。请使用 {roles} 之一。</translation>
</message>
<message>
<source>'{value}' is not a usable {role}</source>
<translation>“{value}”不是可用的{role}</translation>
</message>
<message>
<source>'{value}' is not one of {options}.</source>
<translation>“{value}”不在 {options} 之中。</translation>
</message>
<message>
<source>'{word}' in 'Column order' (COLUMNS) is unknown or repeated. Use each of {roles} at most once, and - for a column to pass over.</source>
<translation>“列顺序”（COLUMNS）中的“{word}”无法识别或重复出现。{roles} 各自最多使用一次，要跳过的列用 - 表示。</translation>
</message>
<message>
<source>0 or NoData drops a pixel.</source>
<translation>值为 0 或 NoData 的像素被舍弃。</translation>
</message>
<message>
<source>1 mm/yr = {km:g} km</source>
<translation>1 mm/yr = {km:g} km</translation>
</message>
<message>
<source>1 mm/yr = {km:g} km, with 95% ellipses</source>
<translation>1 mm/yr = {km:g} km，附 95% 误差椭圆</translation>
</message>
<message>
<source>15 where there is none.</source>
<translation>缺失时取 15。</translation>
</message>
<message>
<source>A cell is left empty unless enough stations are within this distance. By default 50, or more for a sparse network. 0 turns the mask off.</source>
<translation>此距离内测站不足的像元将留空。默认为 50，测站网稀疏时更大。设为 0 则关闭掩膜。</translation>
</message>
<message>
<source>A century of that is one earthquake of Mw {size:.1f}.</source>
<translation>按此速率积累一百年，相当于一次 Mw {size:.1f} 地震。</translation>
</message>
<message>
<source>A compass point or an azimuth.</source>
<translation>罗盘方位或方位角。</translation>
</message>
<message>
<source>A correlated signal was found</source>
<translation>发现相关信号</translation>
</message>
<message>
<source>A covariance file is of rates. Leave ERRORS empty.</source>
<translation>协方差文件对应的是每年的量。请将 ERRORS 留空。</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check the path, its permissions and the free space on the disk. No output was written.</source>
<translation>无法读取或写入文件：{reason}。请检查路径、权限和磁盘剩余空间。未写入任何输出。</translation>
</message>
<message>
<source>A file from 'Velocities from time series'. It takes the place of the stations' own sigmas.</source>
<translation>“由时间序列估计速度”算法生成的文件，用于取代测站自身的中误差。</translation>
</message>
<message>
<source>A geocoded raster in any CRS.</source>
<translation>任意 CRS 的已地理编码栅格。</translation>
</message>
<message>
<source>A larger one gives a smoother map. By default the likeliest.</source>
<translation>值越大，图越平滑。默认取似然最大的值。</translation>
</message>
<message>
<source>A larger one smooths more; 0 fits every station. By default by cross-validation.</source>
<translation>值越大越平滑；0 表示严格拟合每个测站。默认由交叉验证确定。</translation>
</message>
<message>
<source>A length for each component</source>
<translation>每个分量各用一个长度</translation>
</message>
<message>
<source>A longer one gives a smoother map. By default it is fitted.</source>
<translation>长度越大，图越平滑。默认由拟合确定。</translation>
</message>
<message>
<source>A map of faults sharpens the strain along them, and gives their rates of slip and creep. A list of volcanoes tells which of them swell or shrink.</source>
<translation>断层图可使断层沿线的应变更清晰，并给出其滑动速率和蠕滑速率。火山名录可指出哪些火山在膨胀或收缩。</translation>
</message>
<message>
<source>A mesh layer that the Temporal Controller plays: strain rates, sigmas and velocities.</source>
<translation>可用时态控制器播放的网格图层：应变率、标准差和速度。</translation>
</message>
<message>
<source>A plate or a pole turns by the year. Choose the Tisserand frame, or stable stations.</source>
<translation>板块或欧拉极的旋转是每年的量。请选择 Tisserand 框架或稳定测站。</translation>
</message>
<message>
<source>A point at each block's pole, with its rate, its errors and the block's misfit.</source>
<translation>每个块体的欧拉极处各有一个点，附旋转速率、误差和该块体的拟合差。</translation>
</message>
<message>
<source>A point for each time that neighbouring stations moved together: when, where, how much.</source>
<translation>相邻测站每共同运动一次即为一个点：时间、地点和大小。</translation>
</message>
<message>
<source>A point layer in any CRS, a table with longitudes and latitudes, or a velocity file. Velocities are toward true east and north, unless 'Components' says otherwise.</source>
<translation>任意 CRS 的点图层、含经纬度的表格或速度文件。除非“分量”另有指定，速度均指向真东和真北。</translation>
</message>
<message>
<source>A point layer in any CRS, a table with longitudes and latitudes, or a velocity file. Velocities are toward true east and north.</source>
<translation>任意 CRS 的点图层、含经纬度的表格或速度文件。速度分量指向真东和真北。</translation>
</message>
<message>
<source>A positive rate is</source>
<translation>正速率表示</translation>
</message>
<message>
<source>A rotation that is fitted to the stations cannot be restored from them. With {parameter}, choose the frame of a plate or a pole. The log of the run that removed it gives the pole.</source>
<translation>由测站拟合出的旋转无法再从这些测站恢复。使用 {parameter} 时，请选择板块或欧拉极参考框架。扣除该旋转的那次运行的日志中给出了欧拉极。</translation>
</message>
<message>
<source>A row for each method, with its errors at held-out stations and at its own.</source>
<translation>每种方法一行，含其在留出测站和参与拟合的测站上的误差。</translation>
</message>
<message>
<source>A row for each point and date, with every quantity; 'supported' is the mask's verdict.</source>
<translation>每个点的每个日期一行，含所有量；“supported”为掩膜的判定结果。</translation>
</message>
<message>
<source>A segment ranks by the larger of its two ratios E, and a volcano by that of its own change of volume. Unseen and masked volcanoes come last, and masked ones lose their values.</source>
<translation>断层段按两个比值 E 中的较大者排序，火山按其自身体积变化的 E 排序。无法探测和被掩膜的火山排在最后，被掩膜者的数值置空。</translation>
</message>
<message>
<source>A text file, which may be gzipped, or a spreadsheet.</source>
<translation>文本文件（可用 gzip 压缩）或电子表格。</translation>
</message>
<message>
<source>A track has more than {limit:,} points, which is the limit. Import it with a larger 'Spacing' (SPACING), or select a part of it.</source>
<translation>轨道的点数超过上限 {limit:,}。请用更大的“间距”(SPACING) 导入，或选择其中一部分。</translation>
</message>
<message>
<source>A value counts as reliable where E = |value| / σ reaches this.</source>
<translation>E = |值| / σ 达到此阈值时，该值视为可靠。</translation>
</message>
<message>
<source>ABIC against knot spacing</source>
<translation>ABIC 随节点间距的变化</translation>
</message>
<message>
<source>ABIC against smoothing</source>
<translation>ABIC 随平滑程度的变化</translation>
</message>
<message>
<source>ABIC is least at the rough edge of its range: the spline follows every station, and its sigmas may be too small. Try a smaller 'Knot spacing' (KNOT_SPACING), or set α² (ALPHA).</source>
<translation>ABIC 在搜索范围最粗糙的一端取得最小值：样条紧随每个测站，它的中误差可能偏小。请尝试减小“节点间距”（KNOT_SPACING），或指定 α²（ALPHA）。</translation>
</message>
<message>
<source>ABIC is least at the smooth edge of its range: the data show no more than one even strain, so the map has no detail.</source>
<translation>ABIC 在搜索范围最平滑的一端取得最小值：数据至多只显示出一个均匀应变，因此图中没有细节。</translation>
</message>
<message>
<source>Across (mm/yr)</source>
<translation>垂直剖面（mm/yr）</translation>
</message>
<message>
<source>Add the rotation instead</source>
<translation>改为加上旋转</translation>
</message>
<message>
<source>Added to every distance, which spreads each force. By default by cross-validation.</source>
<translation>加到每个距离上，使各个力的作用分散开。默认由交叉验证确定。</translation>
</message>
<message>
<source>Adds that curve to the report, which takes several times as long.</source>
<translation>在报告中加入该曲线，耗时将增至数倍。</translation>
</message>
<message>
<source>After:</source>
<translation>依据：</translation>
</message>
<message>
<source>All files</source>
<translation>所有文件</translation>
</message>
<message>
<source>All methods are scored on the same {count} of the {total} held-out stations. At the others, these have no value: {methods}.</source>
<translation>所有方法均在 {total} 个留出测站中相同的 {count} 个上评分。在其余测站上，以下方法没有值：{methods}。</translation>
</message>
<message>
<source>All series must be in one reference frame. List earthquakes and antenna changes as steps.</source>
<translation>所有序列必须处于同一参考框架。请将地震和天线更换列为阶跃。</translation>
</message>
<message>
<source>All stations</source>
<translation>所有测站</translation>
</message>
<message>
<source>All stations are in one place, and strain needs them spread over an area. Check the coordinates, their CRS and 'Merge distance' (MERGE_DISTANCE).</source>
<translation>所有测站都在同一位置，而计算应变要求测站分布在一定区域内。请检查坐标、其 CRS 和“合并距离”（MERGE_DISTANCE）。</translation>
</message>
<message>
<source>Along (mm/yr)</source>
<translation>平行剖面（mm/yr）</translation>
</message>
<message>
<source>Along is positive in the direction in which the line was drawn, and across to the left of it. Give the stations too, to see how well the map follows them.</source>
<translation>平行分量以线的绘制方向为正，垂直分量以其左侧为正。同时提供测站，可查看图与测站的符合程度。</translation>
</message>
<message>
<source>Along the layer's grid</source>
<translation>沿图层的坐标轴</translation>
</message>
<message>
<source>Also between the rows of a point. By default a week, or more for a long window.</source>
<translation>也是各点相邻两行的间隔。默认为一周，时间窗较长时更长。</translation>
</message>
<message>
<source>Also learnt from the data</source>
<translation>由数据确定的其他量</translation>
</message>
<message>
<source>An Euler pole turns by the year. To remove a rigid turn, use 'Change reference frame'.</source>
<translation>欧拉极的旋转是每年的量。要去除刚体旋转，请使用“转换参考框架”。</translation>
</message>
<message>
<source>An offset needs {count} days on each side of its date, starting within {gap} days of it, with no other step between.</source>
<translation>求偏移需要在该日期前后各有 {count} 天的数据，数据须始于距该日期 {gap} 天以内，且其间没有其他阶跃。</translation>
</message>
<message>
<source>Analysis</source>
<translation>分析</translation>
</message>
<message>
<source>And heading (°)</source>
<translation>及航向 (°)</translation>
</message>
<message>
<source>Another seed gives other stations and other noise over the same true field.</source>
<translation>更换种子后，真实场不变，测站和噪声则不同。</translation>
</message>
<message>
<source>Area (km²)</source>
<translation>面积（km²）</translation>
</message>
<message>
<source>Around each of these places the stations move outward (positive speed) or inward, as over a volcano or a pumped aquifer. The peak of strain lies between stations, and rests on the shape of a buried point source. Check that the place has such a cause.</source>
<translation>在这些地点周围，测站向外（速率为正）或向内运动，如同位于火山或抽水含水层之上。应变峰值位于测站之间，取决于地下点源的形态假设。请核实该处确有此类成因。</translation>
</message>
<message>
<source>As Chen et al. do. The components then stay east and north, and LENGTH is the east's.</source>
<translation>同 Chen 等的做法。此时分量保持为东向和北向，LENGTH 为东向的长度。</translation>
</message>
<message>
<source>As one setting changes</source>
<translation>单项设置变化时</translation>
</message>
<message>
<source>As used, minus the rotation</source>
<translation>实际采用（扣除旋转）</translation>
</message>
<message>
<source>At a quiet volcano a source of ordinary size would have been seen. At an unseen one it would not, so nothing is known of it. Where stations nearby were discounted, a volcano may move more than is shown: look at those stations.</source>
<translation>在平静的火山处，若有一般规模的点源本应被探测到。在无法探测的火山处则不能，因此对其一无所知。附近测站被降权时，火山的运动可能大于所示：请检查这些测站。</translation>
</message>
<message>
<source>At each place, fits a velocity and a uniform strain to the stations around it, the nearer ones counting more (Shen et al. 1996, 2015). Its sigmas are formal: they ignore misfit.</source>
<translation>在每个位置，用周围测站拟合一个速度和一个均匀应变，测站越近权越大（Shen et al. 1996, 2015）。它的中误差为形式误差，不考虑拟合差。</translation>
</message>
<message>
<source>At held-out stations (mm/yr)</source>
<translation>在留出测站上（mm/yr）</translation>
</message>
<message>
<source>At the centre</source>
<translation>中心处的值</translation>
</message>
<message>
<source>At the nodes of the axes. The arrows leave out the network's rigid rotation.</source>
<translation>位于主应变轴的节点上。箭头已扣除测站网的刚性旋转。</translation>
</message>
<message>
<source>Away from the satellite</source>
<translation>远离卫星</translation>
</message>
<message>
<source>Azimuth</source>
<translation>方位角</translation>
</message>
<message>
<source>Azimuth of the first component (degrees)</source>
<translation>第一分量的方位角（度）</translation>
</message>
<message>
<source>Bands rel_dilat and rel_shear. Drawn as a veil over the cells of unreliable dilatation.</source>
<translation>波段 rel_dilat 和 rel_shear。绘制为遮罩，覆盖面膨胀率不可靠的像元。</translation>
</message>
<message>
<source>Bands rel_dilat and rel_shear. Each is drawn as a veil over the unreliable cells of its map.</source>
<translation>波段 rel_dilat 和 rel_shear。各自绘制为遮罩，覆盖对应图中不可靠的像元。</translation>
</message>
<message>
<source>Bands s_dilat and s_shear.</source>
<translation>波段 s_dilat 和 s_shear。</translation>
</message>
<message>
<source>Bands stretch1, stretch2, azimuth, scale, gamma, gamma_az, rotation, and their sigmas.</source>
<translation>波段为 stretch1、stretch2、azimuth、scale、gamma、gamma_az、rotation 及其中误差。</translation>
</message>
<message>
<source>Bands vu and s_vu, up positive, from the stations' vertical rates and from InSAR.</source>
<translation>波段 vu 和 s_vu，向上为正，由测站的垂直速率和 InSAR 得出。</translation>
</message>
<message>
<source>Best method</source>
<translation>最佳方法</translation>
</message>
<message>
<source>Bias</source>
<translation>偏差</translation>
</message>
<message>
<source>Block</source>
<translation>块体</translation>
</message>
<message>
<source>Block {name}</source>
<translation>块体 {name}</translation>
</message>
<message>
<source>Blocks: {count}. They remove {share:.0%} of the misfit of a single rotation.</source>
<translation>块体数：{count}。与单一旋转相比，拟合差减少了 {share:.0%}。</translation>
</message>
<message>
<source>Both '{first}' and '{second}' could be the position. Remove or rename one, or give 'Column order' (COLUMNS).</source>
<translation>“{first}”和“{second}”都可能是位置。请删除或重命名其中之一，或指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>Both '{first}' and '{second}' could be the {role}. Choose one with {parameter}, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>“{first}”和“{second}”都可能是{role}。请用 {parameter} 选择其一，或在“导入速度”中指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>By default around the cells that have a value.</source>
<translation>默认为有值像元周围的范围。</translation>
</message>
<message>
<source>By default that of the run that made the field.</source>
<translation>默认采用生成该场的那次运行的值。</translation>
</message>
<message>
<source>By default the input's. Values refer to true east and north whatever the CRS.</source>
<translation>默认与输入相同。无论采用何种 CRS，数值均以真东和真北为准。</translation>
</message>
<message>
<source>By default the number after which a further block explains much less.</source>
<translation>默认取再增加块体时改善明显减小的那个数目。</translation>
</message>
<message>
<source>By default the one that best predicts a station left out. 1 fits only a uniform strain.</source>
<translation>默认取对留出测站预测最好的那个。指数为 1 时只得到一个均匀应变。</translation>
</message>
<message>
<source>By default the raster's.</source>
<translation>默认为栅格的名称。</translation>
</message>
<message>
<source>By the column '{column}', some rows are displacements and others are not. Keep one kind.</source>
<translation>根据列“{column}”，有些行是位移，有些不是。请只保留一种。</translation>
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation>已取消。未写入任何输出。</translation>
</message>
<message>
<source>Cell size (in units of the output CRS)</source>
<translation>像元大小（以输出 CRS 的单位计）</translation>
</message>
<message>
<source>Cells</source>
<translation>单元数</translation>
</message>
<message>
<source>Cells between axes</source>
<translation>主应变轴间隔像元数</translation>
</message>
<message>
<source>Cells with E ≥ {threshold:g}, of the {count:,} that have a value</source>
<translation>{count:,} 个有值像元中 E ≥ {threshold:g} 的像元</translation>
</message>
<message>
<source>Cells with reliable dilatation (%)</source>
<translation>面膨胀率可靠的像元（%）</translation>
</message>
<message>
<source>Chance seldom reaches a score of 1, so doubt an event that is near it</source>
<translation>偶然情况下得分很少达到 1，得分接近 1 的事件应存疑</translation>
</message>
<message>
<source>Change reference frame</source>
<translation>转换参考框架</translation>
</message>
<message>
<source>Check of the error bars: leave-one-out residuals within their predicted sigma (%)</source>
<translation>误差棒检验：落在预测中误差以内的留一法残差（%）</translation>
</message>
<message>
<source>Check points</source>
<translation>检核点</translation>
</message>
<message>
<source>Checkerboard</source>
<translation>棋盘格</translation>
</message>
<message>
<source>Choose by ABIC</source>
<translation>按 ABIC 选择</translation>
</message>
<message>
<source>Choose from the data</source>
<translation>根据数据选择</translation>
</message>
<message>
<source>Choose it to let vertical rates fix the depth of volcanoes' sources. For InSAR and for the map of vertical motion it is recognised by its name.</source>
<translation>选择后，垂直速率将用于确定火山源的深度。对于 InSAR 和垂直运动图，按名称识别该列。</translation>
</message>
<message>
<source>Choose one only if the file is not recognised, or can be read in two ways.</source>
<translation>仅当文件无法识别或有两种读法时才需选择。</translation>
</message>
<message>
<source>Choose the grid for velocities along the x and y axes of a projected layer.</source>
<translation>如果速度沿投影图层的 x 轴和 y 轴，请选择沿坐标轴。</translation>
</message>
<message>
<source>Cite the method, and those who made the velocities.</source>
<translation>请引用所用方法以及速度数据的作者。</translation>
</message>
<message>
<source>Closing</source>
<translation>挤压</translation>
</message>
<message>
<source>Closing, not reliable</source>
<translation>挤压，不可靠</translation>
</message>
<message>
<source>Cluster stations into blocks</source>
<translation>将测站聚类为块体</translation>
</message>
<message>
<source>Coasts</source>
<translation>海岸线</translation>
</message>
<message>
<source>Collocation with a power of r² + δ² in the place of the covariance (Chen et al. 2016). The report compares the six powers and gives the network's Euler vector.</source>
<translation>以 r² + δ² 的幂代替协方差的配置法（Chen et al. 2016）。报告比较六种幂次，并给出测站网的欧拉矢量。</translation>
</message>
<message>
<source>Colour bar</source>
<translation>色标</translation>
</message>
<message>
<source>Column order</source>
<translation>列顺序</translation>
</message>
<message>
<source>Columns taken: {columns}.</source>
<translation>采用的列：{columns}。</translation>
</message>
<message>
<source>Compare strain-rate methods</source>
<translation>比较应变率计算方法</translation>
</message>
<message>
<source>Component</source>
<translation>分量</translation>
</message>
<message>
<source>Components</source>
<translation>分量</translation>
</message>
<message>
<source>Contraction</source>
<translation>压缩</translation>
</message>
<message>
<source>Contraction, not reliable</source>
<translation>压缩，不可靠</translation>
</message>
<message>
<source>Coordinates</source>
<translation>坐标</translation>
</message>
<message>
<source>Correlated noise (mm/yr)</source>
<translation>相关噪声 (mm/yr)</translation>
</message>
<message>
<source>Correlation</source>
<translation>相关系数</translation>
</message>
<message>
<source>Correlation length (km)</source>
<translation>相关长度（km）</translation>
</message>
<message>
<source>Correlation length of strain (km)</source>
<translation>应变的相关长度（km）</translation>
</message>
<message>
<source>Correlation length, north (km)</source>
<translation>相关长度，北向（km）</translation>
</message>
<message>
<source>Correlation of {first} and {second}</source>
<translation>{first} 与 {second} 的相关系数</translation>
</message>
<message>
<source>Couples the components: −1 not at all, 1 as in an incompressible sheet.</source>
<translation>控制两分量的耦合：−1 为完全不耦合，1 相当于不可压缩薄板。</translation>
</message>
<message>
<source>Covariance</source>
<translation>协方差</translation>
</message>
<message>
<source>Covariance (mm²/yr²)</source>
<translation>协方差（mm²/yr²）</translation>
</message>
<message>
<source>Covariance between stations</source>
<translation>测站间协方差</translation>
</message>
<message>
<source>Covariance function</source>
<translation>协方差函数</translation>
</message>
<message>
<source>Covariance of the component at azimuth {azimuth:.0f}°</source>
<translation>方位角 {azimuth:.0f}° 方向分量的协方差</translation>
</message>
<message>
<source>Coverage weight</source>
<translation>空间覆盖权</translation>
</message>
<message>
<source>Credit</source>
<translation>来源说明</translation>
</message>
<message>
<source>Creep</source>
<translation>蠕滑</translation>
</message>
<message>
<source>Cross-validation needs at least 2 folds. Raise 'Folds' (FOLDS).</source>
<translation>交叉验证至少需要 2 折。请增大“折数”（FOLDS）。</translation>
</message>
<message>
<source>Cut off</source>
<translation>截断</translation>
</message>
<message>
<source>Cuts fault lines into segments, and resolves the strain rate across and along each.</source>
<translation>将断层线分段，并把应变率分解到各段的法向和走向上。</translation>
</message>
<message>
<source>D grows at each place until the stations weigh this much together. Each counts once, so VISR's 24 is 12 here. By default chosen by leaving out one station at a time.</source>
<translation>在每个位置增大 D，直到各测站的权之和达到此值。每个测站只计一次，因此 VISR 中的 24 在此为 12。默认通过每次留出一个测站来选择。</translation>
</message>
<message>
<source>Damping</source>
<translation>阻尼</translation>
</message>
<message>
<source>Date of an earthquake</source>
<translation>地震日期</translation>
</message>
<message>
<source>Days</source>
<translation>天数</translation>
</message>
<message>
<source>Days between maps</source>
<translation>地图间隔（天）</translation>
</message>
<message>
<source>Decay with distance</source>
<translation>距离衰减</translation>
</message>
<message>
<source>Decorrelate the components</source>
<translation>分量去相关</translation>
</message>
<message>
<source>Deflating</source>
<translation>收缩</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>自由度</translation>
</message>
<message>
<source>Degrees or metres, as the output CRS has. By default a round size from the station spacing.</source>
<translation>单位为度或米，与输出 CRS 一致。默认根据测站间距取一个规整的值。</translation>
</message>
<message>
<source>Degrees, or a word such as dextral.</source>
<translation>度数，或 dextral 之类的词。</translation>
</message>
<message>
<source>Degrees.</source>
<translation>单位为度。</translation>
</message>
<message>
<source>Depth (km)</source>
<translation>深度（km）</translation>
</message>
<message>
<source>Detect</source>
<translation>自动检测</translation>
</message>
<message>
<source>Detection limit (10⁶ m³/yr)</source>
<translation>探测下限（10⁶ m³/yr）</translation>
</message>
<message>
<source>Detection takes the band's unit, or tells m/yr from mm/yr by size.</source>
<translation>自动识别采用波段的单位，或按大小区分 m/yr 与 mm/yr。</translation>
</message>
<message>
<source>Differs from its neighbours' prediction by {east:+g} mm/yr east and {north:+g} north, which is {surprise:.1f} sigmas; the limit is {limit:g}.</source>
<translation>与邻近测站的预测值相比，东向相差 {east:+g} mm/yr，北向相差 {north:+g}，为 {surprise:.1f} 倍中误差；限值为 {limit:g}。</translation>
</message>
<message>
<source>Dilatation</source>
<translation>面膨胀率</translation>
</message>
<message>
<source>Dilatation (nanostrain/yr)</source>
<translation>面膨胀率（纳应变/年）</translation>
</message>
<message>
<source>Dilatation in squares of {side:g} km, which is a wavelength of {wavelength:g} km</source>
<translation>边长 {side:g} km（波长 {wavelength:g} km）方格的面膨胀率</translation>
</message>
<message>
<source>Dilatation is reliable in {percent:.0f}% of the {count:,} cells that have a value.</source>
<translation>在 {count:,} 个有值像元中，{percent:.0f}% 的面膨胀率可靠。</translation>
</message>
<message>
<source>Dilatation is reliable over {dilatation:.0f}% of the map, and shear over {shear:.0f}%. Elsewhere the ground is quiet, or the stations are too few to tell.</source>
<translation>面膨胀率在图中 {dilatation:.0f}% 的范围内可靠，剪应变率在 {shear:.0f}% 的范围内可靠。其余地方或是变形很小，或是测站太少而无法判断。</translation>
</message>
<message>
<source>Dilatation on {date}, veiled where E &lt; 2</source>
<translation>{date} 的面膨胀率（E &lt; 2 处淡化显示）</translation>
</message>
<message>
<source>Dip</source>
<translation>倾角</translation>
</message>
<message>
<source>Dip direction</source>
<translation>倾向</translation>
</message>
<message>
<source>Discounted</source>
<translation>已降权</translation>
</message>
<message>
<source>Discounted stations</source>
<translation>被降权的测站</translation>
</message>
<message>
<source>Discounted stations ({count}): {names}.</source>
<translation>被降权的测站（{count} 个）：{names}。</translation>
</message>
<message>
<source>Discounted stations, the worst first</source>
<translation>被降权的测站（最差的在前）</translation>
</message>
<message>
<source>Distance (km)</source>
<translation>距离（km）</translation>
</message>
<message>
<source>Distance along the line (km)</source>
<translation>沿线距离（km）</translation>
</message>
<message>
<source>Drawn as arrows with error ellipses.</source>
<translation>绘制为带误差椭圆的箭头。</translation>
</message>
<message>
<source>Drawn by GNSS Strain from {name}.</source>
<translation>由 GNSS Strain 根据 {name} 绘制。</translation>
</message>
<message>
<source>Drawn with a reference cross.</source>
<translation>与参考十字一起绘制。</translation>
</message>
<message>
<source>E &lt; {threshold:g}: not reliable</source>
<translation>E &lt; {threshold:g}：不可靠</translation>
</message>
<message>
<source>E ≥ {threshold:g}: reliable</source>
<translation>E ≥ {threshold:g}：可靠</translation>
</message>
<message>
<source>ERRORS is not written: only the plain line gives a covariance between stations.</source>
<translation>未写入 ERRORS：只有简单线性拟合才给出测站间协方差。</translation>
</message>
<message>
<source>Each group of stations is fitted alone. A place belongs to its nearest station's.</source>
<translation>每组测站单独拟合。每个位置归入其最近测站所在的组。</translation>
</message>
<message>
<source>Each kernel of mqcollocation</source>
<translation>mqcollocation 的每个核函数</translation>
</message>
<message>
<source>Each line is cut into equal segments that are no longer than this.</source>
<translation>每条线被等分为长度不超过此值的若干段。</translation>
</message>
<message>
<source>Each listed volcano inside the mask, and each source found elsewhere, with its state.</source>
<translation>掩膜内名录中的每座火山及在别处发现的每个点源，附其状态。</translation>
</message>
<message>
<source>Each of the {stations} stations was held out once, in one of {folds} folds. Every method chose its settings afresh for each fold, without the stations held out.</source>
<translation>{stations} 个测站分为 {folds} 折，每个测站被留出一次。各方法在每一折中都重新选择设置，且不使用留出的测站。</translation>
</message>
<message>
<source>Each station is held out in turn. A kernel with small internal residuals but large held-out ones follows the noise. Left to choose, the method takes the least mean length of held-out error.</source>
<translation>依次留出每个测站。内符合残差小而留出残差大的核函数是在拟合噪声。自动选择时，本方法取留出误差平均长度最小者。</translation>
</message>
<message>
<source>Each station is predicted from all the others. The smoothness was learnt with it, so the check is a little kind, and it cannot see strain that lies wholly between stations.</source>
<translation>每个测站都由其余所有测站预测。确定平滑度时用到了该测站，因此检验略偏宽松，而且无法发现完全位于测站之间的应变。</translation>
</message>
<message>
<source>Each station's jump at that date. Every algorithm takes them as displacements.</source>
<translation>各测站在该日期的跳变。所有算法都将其作为位移处理。</translation>
</message>
<message>
<source>Each track's cells, where los = los_fit + ramp + res. A low weight shows a discounted cell.</source>
<translation>各轨道的单元，其中 los = los_fit + ramp + res。weight 较低表示该单元已降权。</translation>
</message>
<message>
<source>Each with its reason, and its residual from the neighbours' prediction.</source>
<translation>各测站附有剔除原因，以及相对于邻近测站预测值的残差。</translation>
</message>
<message>
<source>Each zone with its moment rate, the magnitude of a century of it, and its masked share.</source>
<translation>各区域附有地震矩率、积累一百年所对应的震级，以及被掩膜部分的比例。</translation>
</message>
<message>
<source>East</source>
<translation>东向</translation>
</message>
<message>
<source>East RMS</source>
<translation>东向 RMS</translation>
</message>
<message>
<source>East max</source>
<translation>东向最大值</translation>
</message>
<message>
<source>East mean</source>
<translation>东向平均值</translation>
</message>
<message>
<source>East min</source>
<translation>东向最小值</translation>
</message>
<message>
<source>East sigma</source>
<translation>东向中误差</translation>
</message>
<message>
<source>East velocity</source>
<translation>东向速度</translation>
</message>
<message>
<source>Empirical</source>
<translation>经验值</translation>
</message>
<message>
<source>Empirical covariance</source>
<translation>经验协方差</translation>
</message>
<message>
<source>Equal</source>
<translation>等权</translation>
</message>
<message>
<source>Equal rates</source>
<translation>速率相等</translation>
</message>
<message>
<source>Error at each station when it is left out</source>
<translation>各测站被留出时的误差</translation>
</message>
<message>
<source>Error ellipse (1σ), long semi-axis</source>
<translation>误差椭圆（1σ）长半轴</translation>
</message>
<message>
<source>Error ellipse (1σ), short semi-axis</source>
<translation>误差椭圆（1σ）短半轴</translation>
</message>
<message>
<source>Error ellipse, azimuth of the long axis</source>
<translation>误差椭圆长轴方位角</translation>
</message>
<message>
<source>Errors</source>
<translation>误差</translation>
</message>
<message>
<source>Errors of the methods (mm/yr)</source>
<translation>各方法的误差（mm/yr）</translation>
</message>
<message>
<source>Errors of {method} at held-out stations</source>
<translation>{method} 在留出测站上的误差</translation>
</message>
<message>
<source>Euler pole</source>
<translation>欧拉极</translation>
</message>
<message>
<source>Euler poles of the blocks</source>
<translation>各块体的欧拉极</translation>
</message>
<message>
<source>Euler vector of the trend</source>
<translation>趋势项的欧拉矢量</translation>
</message>
<message>
<source>Even the best method misses the check points by {bias:.3g} mm/yr in one direction. Check that they have the stations' reference frame and units.</source>
<translation>即使是最佳方法，也在同一方向上偏离检核点 {bias:.3g} mm/yr。请检查检核点的参考框架和单位是否与测站一致。</translation>
</message>
<message>
<source>Every cell of {parameter} is masked. Check its extent and mask.</source>
<translation>{parameter} 的所有像元均被掩膜。请检查其范围和掩膜。</translation>
</message>
<message>
<source>Every file in it is read, and known by its content.</source>
<translation>读取其中的每个文件，并根据内容识别。</translation>
</message>
<message>
<source>Every method chooses its own settings, and never sees the stations that it is tested on. The report says whether the winner's lead is more than chance. Given faults, 'adaptive' is tested with and without them, and the report says whether they helped.</source>
<translation>每种方法自行选择设置，且从不使用用于检验的测站。报告说明优胜者的领先是否超出偶然。给定断层时，'adaptive' 分别在有、无断层下检验，报告说明断层是否有帮助。</translation>
</message>
<message>
<source>Every quantity, a band each. Profiles, strain on faults and moment rates are made from it.</source>
<translation>包含所有量，每个量一个波段。剖面、断层上的应变和地震矩率均由它计算。</translation>
</message>
<message>
<source>Every row and field, the clearest signal first.</source>
<translation>所有行和字段，信号最清晰者在前。</translation>
</message>
<message>
<source>Every station is also a check point, so none is left to fit. Give other stations as 'Check points' (CHECKPOINTS), or leave that empty to cross-validate.</source>
<translation>所有测站同时也是检核点，没有测站可用于拟合。请提供其他测站作为“检核点”（CHECKPOINTS），或将其留空以进行交叉验证。</translation>
</message>
<message>
<source>Every station with its other attributes and its 'block'; 1 is the largest.</source>
<translation>所有测站，附其他属性和“block”字段；1 为最大的块体。</translation>
</message>
<message>
<source>Every station, with its other attributes. The old velocities get the prefix in_.</source>
<translation>所有测站，附其他属性。原速度字段加前缀 in_。</translation>
</message>
<message>
<source>Every triangle is thinner than {angle:g}° or crosses empty ground. Lower 'Smallest angle' (MIN_ANGLE); 0 masks none.</source>
<translation>所有三角形的最小角都小于 {angle:g}°，或跨越无测站区。请减小“最小角”（MIN_ANGLE）；设为 0 则不掩膜任何三角形。</translation>
</message>
<message>
<source>Exact interpolation</source>
<translation>精确插值</translation>
</message>
<message>
<source>Example network (synthetic)</source>
<translation>示例测站网（合成）</translation>
</message>
<message>
<source>Expected</source>
<translation>期望值</translation>
</message>
<message>
<source>Exponent</source>
<translation>指数</translation>
</message>
<message>
<source>Exponent of the kernel</source>
<translation>核函数的指数</translation>
</message>
<message>
<source>Extension</source>
<translation>拉张</translation>
</message>
<message>
<source>Extension, not reliable</source>
<translation>拉张，不可靠</translation>
</message>
<message>
<source>Extent</source>
<translation>范围</translation>
</message>
<message>
<source>External: observed − predicted at held-out stations (mm/yr)</source>
<translation>外符合：留出测站上的观测值 − 预测值（mm/yr）</translation>
</message>
<message>
<source>Factor by which the formal errors were widened</source>
<translation>形式误差的放大倍数</translation>
</message>
<message>
<source>Factor on the stated sigmas</source>
<translation>给定标准差的比例因子</translation>
</message>
<message>
<source>Fastest creep</source>
<translation>最快蠕滑</translation>
</message>
<message>
<source>Fault</source>
<translation>断层</translation>
</message>
<message>
<source>Fault segments ranked by E</source>
<translation>按 E 排序的断层段</translation>
</message>
<message>
<source>Fault segments, or strain at volcanoes</source>
<translation>断层段，或火山处的应变</translation>
</message>
<message>
<source>Fault slip rates (mm/yr)</source>
<translation>断层滑动速率（mm/yr）</translation>
</message>
<message>
<source>Faults</source>
<translation>断层</translation>
</message>
<message>
<source>Faults that are no line on the Earth are not fitted: rows {rows}.</source>
<translation>不是地球上的线的断层不参与拟合：第 {rows} 行。</translation>
</message>
<message>
<source>Faults, volcanoes, stations or the like, drawn over the map. The first lies on top.</source>
<translation>叠加在图上的断层、火山、测站等。第一个位于最上层。</translation>
</message>
<message>
<source>Faults, ± 1σ</source>
<translation>断层，± 1σ</translation>
</message>
<message>
<source>Figure</source>
<translation>插图</translation>
</message>
<message>
<source>Finds slow slip and other transient motion in daily positions, and maps it by date.</source>
<translation>从每日坐标中检测慢滑移等瞬态运动，并按日期成图。</translation>
</message>
<message>
<source>Finds which method best predicts stations that it has not seen, and where the maps disagree.</source>
<translation>找出对未参与拟合的测站预测最好的方法，以及各图不一致之处。</translation>
</message>
<message>
<source>Finite deformation</source>
<translation>有限变形</translation>
</message>
<message>
<source>Finite deformation (shear γ)</source>
<translation>有限变形（剪切 γ）</translation>
</message>
<message>
<source>First date</source>
<translation>起始日期</translation>
</message>
<message>
<source>Fit</source>
<translation>拟合</translation>
</message>
<message>
<source>Fit the covariance by</source>
<translation>协方差拟合方式</translation>
</message>
<message>
<source>Fits a smooth spline to the velocities, with one smoothness for the whole map chosen by Akaike's Bayesian information criterion (Okazaki, Fukahata and Nishimura 2021).</source>
<translation>用光滑样条拟合速度，全图采用同一平滑度，由赤池贝叶斯信息准则选定（Okazaki, Fukahata and Nishimura 2021）。</translation>
</message>
<message>
<source>Fits both components at once, as the response of an elastic sheet to forces at the stations (Sandwell and Wessel 2016). It is the method of GMT's gpsgridder, in verde's form.</source>
<translation>将两个分量作为弹性薄板对测站处作用力的响应同时拟合（Sandwell and Wessel 2016）。这是 GMT 中 gpsgridder 的方法，采用 verde 的形式。</translation>
</message>
<message>
<source>Fits each component as a sum of cones about the stations, with the regularisation that best predicts a station left out (Peng et al. 2019), or of Hardy's fewer, rounded cones.</source>
<translation>将每个分量拟合为以测站为中心的锥面之和，采用对留出测站预测最好的正则化（Peng et al. 2019）；或拟合为 Hardy 形式中数量较少的圆顶锥面之和。</translation>
</message>
<message>
<source>Fits one rigid rotation to the stations: its pole, its rate and their errors.</source>
<translation>对测站拟合一个刚性旋转，给出欧拉极、旋转速率及其误差。</translation>
</message>
<message>
<source>Fitted</source>
<translation>拟合值</translation>
</message>
<message>
<source>Fitted velocities (mm/yr)</source>
<translation>拟合速度（mm/yr）</translation>
</message>
<message>
<source>Folder of series</source>
<translation>时间序列文件夹</translation>
</message>
<message>
<source>Folder to keep the results in</source>
<translation>保存结果的文件夹</translation>
</message>
<message>
<source>Folds</source>
<translation>折数</translation>
</message>
<message>
<source>For a fit, stations this close become their weighted mean, with the best one's sigma. The default shrinks for a network so small that it would join distinct marks.</source>
<translation>拟合时，此距离内的测站合并为加权平均值，并采用最佳测站的中误差。若观测网小到会合并不同的标志点，默认值会缩小。</translation>
</message>
<message>
<source>For a table without geometry, in degrees. Left empty, it is recognised by its name.</source>
<translation>用于无几何图形的表格，单位为度。留空则按列名识别。</translation>
</message>
<message>
<source>For series that state none: NGL's DataHoldings.txt, or a table of name, lon and lat.</source>
<translation>用于未给出坐标的序列：NGL 的 DataHoldings.txt，或含 name、lon 和 lat 的表格。</translation>
</message>
<message>
<source>For the frame of a plate: {codes}.</source>
<translation>用于板块参考框架：{codes}。</translation>
</message>
<message>
<source>For the frame of a pole. A positive rate is anticlockwise.</source>
<translation>用于欧拉极参考框架。速率为正表示逆时针旋转。</translation>
</message>
<message>
<source>For the frame of stable stations: polygons around them.</source>
<translation>用于稳定测站参考框架：包围这些测站的多边形。</translation>
</message>
<message>
<source>For the output 'Offsets'. It is also a step of every station.</source>
<translation>用于输出“偏移”。它同时也是每个测站的一个阶跃。</translation>
</message>
<message>
<source>For volcanoes: that output of the same run.</source>
<translation>用于火山：同一次运行的该输出。</translation>
</message>
<message>
<source>Forced to zero</source>
<translation>强制为零</translation>
</message>
<message>
<source>Forcing the field to zero invents strain around the network, as the paper shows.</source>
<translation>如论文所示，强制场为零会在观测网周围产生虚假应变。</translation>
</message>
<message>
<source>Form</source>
<translation>形式</translation>
</message>
<message>
<source>Format</source>
<translation>格式</translation>
</message>
<message>
<source>Format: {format}.</source>
<translation>格式：{format}。</translation>
</message>
<message>
<source>Frame</source>
<translation>参考框架</translation>
</message>
<message>
<source>From 'Strain on faults', or 'Strain at points' of a run whose points were its volcanoes.</source>
<translation>来自“断层上的应变”，或以火山为求值点的运行的“点位处的应变”。</translation>
</message>
<message>
<source>From a velocity file to strain maps</source>
<translation>从速度文件到应变图</translation>
</message>
<message>
<source>From the vertical at the ground: a number, or the name or path of a raster.</source>
<translation>在地面处与铅垂线的夹角：一个数值，或栅格的名称或路径。</translation>
</message>
<message>
<source>From the world map that comes with QGIS.</source>
<translation>取自 QGIS 自带的世界地图。</translation>
</message>
<message>
<source>From time series to strain maps</source>
<translation>从时间序列到应变图</translation>
</message>
<message>
<source>From {name}, by the method '{method}' of GNSS Strain {version}.</source>
<translation>根据 {name}，用 GNSS Strain {version} 的“{method}”方法计算。</translation>
</message>
<message>
<source>Full field</source>
<translation>完整场</translation>
</message>
<message>
<source>Full field (mm/yr, nanostrain/yr)</source>
<translation>完整场（mm/yr，纳应变/年）</translation>
</message>
<message>
<source>GNSS Strain needs the Python package {name}, which this QGIS lacks. Install python3-{name} with the system's package manager or OSGeo4W Setup, then restart QGIS.</source>
<translation>GNSS Strain 需要 Python 包 {name}，但此 QGIS 中没有该包。请用系统的包管理器或 OSGeo4W Setup 安装 python3-{name}，然后重启 QGIS。</translation>
</message>
<message>
<source>GNSS Strain needs {name} {needed} or newer, and found {found}. Update that Python package, or install a newer QGIS.</source>
<translation>GNSS Strain 需要 {name} {needed} 或更新的版本，但找到的是 {found}。请更新该 Python 包，或安装更新的 QGIS。</translation>
</message>
<message>
<source>GNSS observations or orbits</source>
<translation>GNSS 观测数据或轨道</translation>
</message>
<message>
<source>Gaussian</source>
<translation>高斯</translation>
</message>
<message>
<source>Generalisation error against the number of nodes</source>
<translation>泛化误差随节点数的变化</translation>
</message>
<message>
<source>Generalisation error against the smoothing factor</source>
<translation>泛化误差随平滑因子的变化</translation>
</message>
<message>
<source>Generalisation error against λ, east</source>
<translation>泛化误差随 λ 的变化（东向）</translation>
</message>
<message>
<source>Generalisation error against λ, north</source>
<translation>泛化误差随 λ 的变化（北向）</translation>
</message>
<message>
<source>Geodetic against geologic rates</source>
<translation>大地测量速率与地质速率的对比</translation>
</message>
<message>
<source>Geodetic slip rate (mm/yr)</source>
<translation>大地测量滑动速率（mm/yr）</translation>
</message>
<message>
<source>Geologic</source>
<translation>地质速率</translation>
</message>
<message>
<source>Geologic slip rate (mm/yr)</source>
<translation>地质滑动速率（mm/yr）</translation>
</message>
<message>
<source>Gets every output, styled, with the report, the settings and layers.qlr, which loads them all.</source>
<translation>保存所有带样式的输出、报告、设置，以及可一次加载全部图层的 layers.qlr。</translation>
</message>
<message>
<source>Give it the same input as the map. Strain of a shorter wavelength than the result is smoothed away. The report shows a checkerboard, and what comes back of it.</source>
<translation>请使用与成图时相同的输入。波长短于结果的应变会被平滑掉。报告显示棋盘格及其恢复结果。</translation>
</message>
<message>
<source>Give its stations to any strain-rate algorithm, and compare the map with the true field.</source>
<translation>可将其测站输入任一应变率算法，再将所得的图与真实场比较。</translation>
</message>
<message>
<source>Give the direction to the satellite either as three rasters, as LiCSAR does, or as an incidence and a heading. All rasters must have the same cells. Import each track on its own.</source>
<translation>指向卫星的方向可像 LiCSAR 那样用三个栅格给出，也可用入射角和航向给出。所有栅格的像元必须一致。请逐条导入轨道。</translation>
</message>
<message>
<source>Give the field 'block' to a strain-rate algorithm to fit each block on its own. The strain on the boundaries between blocks is then left out of the map.</source>
<translation>将“block”字段提供给应变率算法，即可单独拟合每个块体。此时图中不包含块体边界上的应变。</translation>
</message>
<message>
<source>Give the line of sight in one way: either all of EAST, NORTH and UP, or both INCIDENCE and HEADING.</source>
<translation>请只用一种方式给出视线方向：EAST、NORTH 和 UP 三者，或 INCIDENCE 和 HEADING 两者。</translation>
</message>
<message>
<source>Gives each group of stations its own Tisserand frame.</source>
<translation>为每组测站分别建立 Tisserand 参考框架。</translation>
</message>
<message>
<source>Gives one uniform strain to each triangle of stations, with sigmas from its corners. Nothing is smoothed, so every blunder shows. Slivers and triangles across empty ground are masked.</source>
<translation>为每个测站三角形计算一个均匀应变，中误差由其顶点传播得到。不作任何平滑，因此每个粗差都会显现。狭长三角形和跨越无测站区的三角形会被掩膜。</translation>
</message>
<message>
<source>Gives the north component a length of its own. By default it is fitted.</source>
<translation>为北向分量单独指定长度。默认由拟合确定。</translation>
</message>
<message>
<source>Gives the stretches, shear, change of scale and rotation between two epochs, with their sigmas (Biagi and Dermanis). Unlike strain, they stay true for a large deformation or turn.</source>
<translation>给出两个历元之间的伸长、剪切、尺度变化和旋转及其中误差（Biagi and Dermanis）。与应变不同，它们在大变形或大转动时仍然正确。</translation>
</message>
<message>
<source>Gives velocity along and across a line, dilatation and shear, each with its sigma.</source>
<translation>给出平行和垂直于剖面线的速度、面膨胀率和剪应变率，以及各自的中误差。</translation>
</message>
<message>
<source>Grey veils the cells where E = |value| / σ is under {threshold:g}.</source>
<translation>灰色遮罩覆盖 E = |值| / σ 小于 {threshold:g} 的像元。</translation>
</message>
<message>
<source>Grid: {columns} × {rows} cells of {cell:g} in {crs}.</source>
<translation>格网：{columns} × {rows} 个像元，像元大小 {cell:g}，CRS 为 {crs}。</translation>
</message>
<message>
<source>Groups the stations into contiguous blocks that each rotate as one, and gives their poles.</source>
<translation>将测站划分为各自连通且整体旋转的块体，并给出各块体的欧拉极。</translation>
</message>
<message>
<source>H, the depth to which the crust stores strain.</source>
<translation>H，地壳积累应变的深度。</translation>
</message>
<message>
<source>Half the difference of the principal rates.</source>
<translation>两个主应变率之差的一半。</translation>
</message>
<message>
<source>Hardy</source>
<translation>Hardy</translation>
</message>
<message>
<source>Hardy's and Peng's forms compared (mm/yr)</source>
<translation>Hardy 形式与 Peng 形式的比较（mm/yr）</translation>
</message>
<message>
<source>Hardy's form has no λ.</source>
<translation>Hardy 形式没有 λ。</translation>
</message>
<message>
<source>Hardy's form needs no more nodes than stations, and there are {nodes} nodes for {count} stations. Lower 'Nodes' (NODES), leave it empty, or choose the Tikhonov variant.</source>
<translation>Hardy 形式要求节点数不多于测站数，而现有 {nodes} 个节点、{count} 个测站。请减小“节点数”（NODES）、将其留空，或选择 Tikhonov 变体。</translation>
</message>
<message>
<source>Hardy's variant only: it rounds each cone's tip. By default by cross-validation.</source>
<translation>仅用于 Hardy 变体：使每个锥面的顶端变圆。默认由交叉验证确定。</translation>
</message>
<message>
<source>Hardy, with a node at every station</source>
<translation>Hardy，每个测站一个节点</translation>
</message>
<message>
<source>Has no effect. It lets a script pass the parameters of 'Velocities from time series'.</source>
<translation>不起作用。它使脚本可以直接传入“由时间序列估计速度”的参数。</translation>
</message>
<message>
<source>Hector's format needs one file for each component: NAME_0.mom (east) and NAME_1.mom (north).</source>
<translation>Hector 格式的每个分量需要一个文件：NAME_0.mom（东）和 NAME_1.mom（北）。</translation>
</message>
<message>
<source>Hirvonen</source>
<translation>Hirvonen</translation>
</message>
<message>
<source>How long the rates go on. Unused for a field of displacements.</source>
<translation>速率持续的时间。对位移场不使用。</translation>
</message>
<message>
<source>How many cones, spread evenly among the stations. By default one at each station, or for Hardy's variant the number that predicts best.</source>
<translation>锥面的数量，在测站中均匀分布。默认每个测站一个；Hardy 变体则取预测最好的数量。</translation>
</message>
<message>
<source>How many stations a cell needs within the mask radius.</source>
<translation>像元在掩膜半径内所需的测站数。</translation>
</message>
<message>
<source>How the likeness of two stations' velocities fades with their distance.</source>
<translation>两测站速度的相似性随距离衰减的方式。</translation>
</message>
<message>
<source>INCIDENCE runs from {low:g} to {high:g}. Give degrees from the vertical, between 0 and 90, and not radians.</source>
<translation>INCIDENCE 的范围是 {low:g} 到 {high:g}。请给出与铅垂线的夹角，单位为度，介于 0 和 90 之间，而非弧度。</translation>
</message>
<message>
<source>Import InSAR</source>
<translation>导入 InSAR</translation>
</message>
<message>
<source>Import velocities</source>
<translation>导入速度</translation>
</message>
<message>
<source>Imports a velocity file, sets aside the stations that disagree with their neighbours, and maps strain rate with the recommended method.</source>
<translation>导入速度文件，剔除与邻近测站不符的测站，并用推荐方法绘制应变率图。</translation>
</message>
<message>
<source>In any CRS. Each line of the layer is a profile.</source>
<translation>可为任意 CRS。图层中的每条线为一条剖面。</translation>
</message>
<message>
<source>In the desktop it also stays in the project, to be edited under Project &gt; Layouts.</source>
<translation>在桌面版中它还会保留在工程里，可在“工程 &gt; 布局”中编辑。</translation>
</message>
<message>
<source>In the frame of the series</source>
<translation>在时间序列的参考框架下</translation>
</message>
<message>
<source>In the rate's unit. 0 counts as absent.</source>
<translation>单位与速率相同。0 视为缺失。</translation>
</message>
<message>
<source>In track {name}, {spoilt:,} of {count:,} line-of-sight vectors are not of unit length. Give the east, north and up parts of the unit vector to the satellite, each once, and no angles.</source>
<translation>轨道 {name} 的 {count:,} 个视线向量中有 {spoilt:,} 个不是单位长度。请分别给出指向卫星的单位向量的东、北、垂直分量，而非角度。</translation>
</message>
<message>
<source>In under two years the seasons cannot be told from events, and may hide or mimic them.</source>
<translation>不足两年时无法区分季节变化与事件，季节变化可能掩盖事件或被误认为事件。</translation>
</message>
<message>
<source>In {count} of {total} tiles. {tile}: {message}</source>
<translation>出现在 {total} 个分片中的 {count} 个。{tile}：{message}</translation>
</message>
<message>
<source>InSAR</source>
<translation>InSAR</translation>
</message>
<message>
<source>InSAR residuals (mm/yr)</source>
<translation>InSAR 残差 (mm/yr)</translation>
</message>
<message>
<source>InSAR tracks</source>
<translation>InSAR 轨道</translation>
</message>
<message>
<source>Inconsistency (nanostrain/yr)</source>
<translation>不一致性（nanostrain/yr）</translation>
</message>
<message>
<source>Inconsistency: fitted dilatation minus that of the fitted velocities</source>
<translation>不一致性：拟合的面膨胀率与由拟合速度算得的面膨胀率之差</translation>
</message>
<message>
<source>Inflating</source>
<translation>膨胀</translation>
</message>
<message>
<source>Input: {name}.</source>
<translation>输入：{name}。</translation>
</message>
<message>
<source>Internal: observed − fitted at the stations of the fit (mm/yr)</source>
<translation>内符合：参与拟合的测站上的观测值 − 拟合值（mm/yr）</translation>
</message>
<message>
<source>It differs from {count} stations by {given:.1f} mm/yr on average, and by {turned:.1f} if negated.</source>
<translation>它与 {count} 个测站平均相差 {given:.1f} mm/yr，取反后相差 {turned:.1f}。</translation>
</message>
<message>
<source>It failed with one fold held out; more 'Folds' (FOLDS) leave more stations in. {reason}</source>
<translation>留出某一折时失败；增大“折数”（FOLDS）可保留更多测站。{reason}</translation>
</message>
<message>
<source>It has a value at only {count} of the {total} held-out stations.</source>
<translation>它在 {total} 个留出测站中仅 {count} 个上有值。</translation>
</message>
<message>
<source>It has no coordinates. List it in 'Coordinates' (COORDINATES).</source>
<translation>它没有坐标。请将其列入“坐标”（COORDINATES）。</translation>
</message>
<message>
<source>It has no header that matches its columns, and its first row is '{row}'. If it holds positions, give 'Column order' (COLUMNS), such as: date north east up.</source>
<translation>它没有与各列对应的表头，第一行是“{row}”。如果其中是位置，请指定“列顺序”（COLUMNS），例如：date north east up。</translation>
</message>
<message>
<source>It has {count} usable days, too few for a velocity, its steps and its sigma.</source>
<translation>它只有 {count} 天可用数据，不足以估计速度、阶跃和中误差。</translation>
</message>
<message>
<source>It has {count} usable days, too few for an offset and its sigma.</source>
<translation>只有 {count} 天可用，不足以求出偏移及其中误差。</translation>
</message>
<message>
<source>It holds several stations. Give each a file of its own.</source>
<translation>它包含多个测站。请将每个测站单独存为一个文件。</translation>
</message>
<message>
<source>It is 2 μ H A · max(|e1|, |e2|, |e1 + e2|), after Savage and Simpson (1997). It takes all strain to be elastic, noise adds to it, and masked cells count for nothing: it is no forecast.</source>
<translation>计算式为 2 μ H A · max(|e1|, |e2|, |e1 + e2|)，依据 Savage and Simpson (1997)。它假定所有应变均为弹性应变，噪声会使其偏大，被掩膜的像元不计入：它不是地震预测。</translation>
</message>
<message>
<source>It is a list of steps. To use it, choose it as 'Steps' (STEPS).</source>
<translation>它是阶跃列表。如需使用，请将其选作“阶跃”（STEPS）。</translation>
</message>
<message>
<source>It is a step of every station.</source>
<translation>它是每个测站的一个阶跃。</translation>
</message>
<message>
<source>It is in no known format, and is no table with a date, east and north: its columns are {columns}. If it holds positions, give 'Column order' (COLUMNS), such as: date north east up.</source>
<translation>它不是已知格式，也不是含日期、东向和北向的表格：其列为 {columns}。如果其中是位置，请指定“列顺序”（COLUMNS），例如：date north east up。</translation>
</message>
<message>
<source>It is not a list of steps. Give NGL's steps.txt, or a station's name and a date on each line.</source>
<translation>它不是阶跃列表。请提供 NGL 的 steps.txt，或每行含一个测站名称和一个日期的文件。</translation>
</message>
<message>
<source>It is one component in Hector's format, and its name does not say which. Name a station's files NAME_0.mom (east), NAME_1.mom (north) and NAME_2.mom (up).</source>
<translation>它是 Hector 格式的一个分量，但文件名未说明是哪个分量。请将测站的文件命名为 NAME_0.mom（东）、NAME_1.mom（北）和 NAME_2.mom（垂向）。</translation>
</message>
<message>
<source>It is too short: {span:.2f} years within the dates chosen, where 'Shortest span' (MIN_SPAN) is {least:g}.</source>
<translation>它太短：所选日期范围内只有 {span:.2f} 年，而“最短时间跨度”（MIN_SPAN）为 {least:g}。</translation>
</message>
<message>
<source>It is {km:,.0f} km from the nearest station.</source>
<translation>它距最近的测站 {km:,.0f} km。</translation>
</message>
<message>
<source>It must have a header that names the station, its longitude and its latitude, as NGL's DataHoldings.txt has. Its columns are {columns}.</source>
<translation>它必须像 NGL 的 DataHoldings.txt 一样，具有标明测站、经度和纬度的表头。其列为 {columns}。</translation>
</message>
<message>
<source>It reads the files of NGL, PBO/GAGE, SOPAC, JPL, SPOTGINS, GSI and Hector, and tables of date, east and north. A series that is too short or cannot be read is listed, and the rest go on.</source>
<translation>可读取 NGL、PBO/GAGE、SOPAC、JPL、SPOTGINS、GSI 和 Hector 的文件，以及含日期、东向和北向的表格。过短或无法读取的序列会被列出，其余继续处理。</translation>
</message>
<message>
<source>Its lead is more than chance: {lead:.2g} mm/yr over {second}, and p ≤ {p:.2g} against every other method.</source>
<translation>其优势并非偶然：领先 {second} {lead:.2g} mm/yr，且相对于其他每种方法均有 p ≤ {p:.2g}。</translation>
</message>
<message>
<source>Its lead over {methods} may be chance (p ≥ {level:g}): these data do not tell them apart.</source>
<translation>其相对于 {methods} 的优势可能出于偶然（p ≥ {level:g}）：这些数据不足以区分它们。</translation>
</message>
<message>
<source>Its length (km)</source>
<translation>其相关长度 (km)</translation>
</message>
<message>
<source>Its name says that the trend was taken out. Give the series that has the trend.</source>
<translation>文件名表明趋势已被去除。请提供含趋势的序列。</translation>
</message>
<message>
<source>Its sigma</source>
<translation>其标准差</translation>
</message>
<message>
<source>Its {count} days are too few or too far apart. It needs daily positions from all seasons.</source>
<translation>其 {count} 天的数据太少或间隔太大。需要涵盖所有季节的每日坐标。</translation>
</message>
<message>
<source>Keeps a cluster of stations from outvoting a lone one. The method of 1996 has none.</source>
<translation>避免密集成群的测站压过孤立测站。1996 年的方法没有此权。</translation>
</message>
<message>
<source>Kept stations (mm/yr)</source>
<translation>保留的测站（mm/yr）</translation>
</message>
<message>
<source>Knot spacing (km)</source>
<translation>节点间距（km）</translation>
</message>
<message>
<source>Knots</source>
<translation>节点数</translation>
</message>
<message>
<source>Knots {spacing:g} km apart make {count:,.0f} knots, and the limit is {limit:,}. Raise 'Knot spacing' (KNOT_SPACING), or leave it empty.</source>
<translation>节点间距为 {spacing:g} km 时将有 {count:,.0f} 个节点，而上限为 {limit:,}。请增大“节点间距”（KNOT_SPACING），或将其留空。</translation>
</message>
<message>
<source>Largest residual</source>
<translation>最大残差</translation>
</message>
<message>
<source>Largest shift (mm)</source>
<translation>最大位移 (mm)</translation>
</message>
<message>
<source>Last date</source>
<translation>截止日期</translation>
</message>
<message>
<source>Latitude</source>
<translation>纬度</translation>
</message>
<message>
<source>Layers from 'Import InSAR', or EGMS's tables as they are. The log checks each one's sign.</source>
<translation>来自“导入 InSAR”的图层，或 EGMS 的原始表格。日志会检查每条轨道的符号。</translation>
</message>
<message>
<source>Layers of the figure '{name}'</source>
<translation>插图“{name}”的图层</translation>
</message>
<message>
<source>Learnt smoothness: low is smooth, high is sharp</source>
<translation>由数据确定的平滑度：低值平滑，高值变化剧烈</translation>
</message>
<message>
<source>Least sigma (mm/yr)</source>
<translation>中误差下限（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out RMS (mm/yr)</source>
<translation>留一法 RMS（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out error</source>
<translation>留一法误差</translation>
</message>
<message>
<source>Leave-one-out residual, east (mm/yr)</source>
<translation>留一法残差，东（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out residual, north (mm/yr)</source>
<translation>留一法残差，北（mm/yr）</translation>
</message>
<message>
<source>Leave-one-out residuals of the stations not discounted</source>
<translation>未降权测站的留一法残差</translation>
</message>
<message>
<source>Left empty, it is recognised by its name, and the log says which column was taken.</source>
<translation>留空则按列名识别，日志中会说明采用了哪一列。</translation>
</message>
<message>
<source>Left empty, the figure has none.</source>
<translation>留空则插图没有标题。</translation>
</message>
<message>
<source>Left out</source>
<translation>未采用</translation>
</message>
<message>
<source>Left over</source>
<translation>残差</translation>
</message>
<message>
<source>Left-lateral</source>
<translation>左旋</translation>
</message>
<message>
<source>Left-lateral, not reliable</source>
<translation>左旋，不可靠</translation>
</message>
<message>
<source>Left-out stations</source>
<translation>留出测站</translation>
</message>
<message>
<source>Legend</source>
<translation>图例</translation>
</message>
<message>
<source>Legendre</source>
<translation>勒让德</translation>
</message>
<message>
<source>Legendre fit</source>
<translation>勒让德拟合</translation>
</message>
<message>
<source>Length (km)</source>
<translation>长度（km）</translation>
</message>
<message>
<source>LiCSBAS, MintPy and EGMS count towards the satellite. A change of range counts away.</source>
<translation>LiCSBAS、MintPy 和 EGMS 以朝向卫星为正。距离变化以远离卫星为正。</translation>
</message>
<message>
<source>Likelihood</source>
<translation>似然</translation>
</message>
<message>
<source>Likelihood predicts better. The papers fit a curve to the empirical covariance.</source>
<translation>似然法预测效果更好。原文献采用对经验协方差拟合曲线的方法。</translation>
</message>
<message>
<source>Line</source>
<translation>剖面线</translation>
</message>
<message>
<source>Line of sight, east</source>
<translation>视线向东分量</translation>
</message>
<message>
<source>Line of sight, north</source>
<translation>视线向北分量</translation>
</message>
<message>
<source>Line of sight, up</source>
<translation>视线向垂直分量</translation>
</message>
<message>
<source>Line {number}</source>
<translation>剖面线 {number}</translation>
</message>
<message>
<source>Line {number} starts a second table, with another header. Give each a file of its own.</source>
<translation>第 {number} 行起是第二个表格，带有另一个表头。请将每个表格单独存为一个文件。</translation>
</message>
<message>
<source>Line-of-sight rate</source>
<translation>视线向速率</translation>
</message>
<message>
<source>Line-of-sight rates (mm/yr)</source>
<translation>视线向速率 (mm/yr)</translation>
</message>
<message>
<source>Line-of-sight rates cannot be joined to them. Leave LOS empty.</source>
<translation>视线向速率不能与之联合。请将 LOS 留空。</translation>
</message>
<message>
<source>Lines in any CRS. Their attributes are kept.</source>
<translation>任意 CRS 的线。其属性将被保留。</translation>
</message>
<message>
<source>Lines in any CRS; traces alone are enough. The recommended method lets each slip at depth and creep, as far as the stations bear that out.</source>
<translation>任意 CRS 的线；仅有迹线即可。推荐方法在测站数据支持的范围内估计各断层的深部滑动和蠕滑。</translation>
</message>
<message>
<source>Locking depth (km)</source>
<translation>闭锁深度（km）</translation>
</message>
<message>
<source>Longest pairs: {length:.3g} km = {rate:g} nanostrain/yr or more</source>
<translation>最长的轴对：{length:.3g} km = {rate:g} 纳应变/年或以上</translation>
</message>
<message>
<source>Longest side of the triangle</source>
<translation>三角形的最长边</translation>
</message>
<message>
<source>Longitude</source>
<translation>经度</translation>
</message>
<message>
<source>Lower left is better: a closer fit for the same roughness.</source>
<translation>越靠左下越好：粗糙度相同时拟合得更好。</translation>
</message>
<message>
<source>METHOD has no effect here: steady rates and seasons are fitted to the quiet days.</source>
<translation>METHOD 在此不起作用：稳态速率和季节项由平静时段的数据拟合。</translation>
</message>
<message>
<source>MIDAS needs {needed} pairs of days that are a year apart with no step between, and it has {count}. Try seasonal least squares.</source>
<translation>MIDAS 需要 {needed} 对相隔一年且其间无阶跃的观测日，而现有 {count} 对。请尝试含季节项的最小二乘。</translation>
</message>
<message>
<source>MIN_ANGLE is {value:g}°, but must be from 0° to under 60°, as no smallest angle exceeds 60°. Leave it empty to have it chosen.</source>
<translation>MIN_ANGLE 为 {value:g}°，但必须不小于 0° 且小于 60°，因为三角形的最小角不可能更大。留空则自动选择。</translation>
</message>
<message>
<source>Made by {id} of GNSS Strain {version}.</source>
<translation>由 GNSS Strain {version} 的 {id} 生成。</translation>
</message>
<message>
<source>Makes a figure for a paper, with graticule, scale bar, colour bar, axes and credit.</source>
<translation>制作论文插图，带有经纬网、比例尺、色标、主应变轴和来源说明。</translation>
</message>
<message>
<source>Makes a synthetic, uneven network over a right-lateral fault, a belt of shortening and an inflating volcano. It is not real data, and lies in the open South Pacific.</source>
<translation>生成一个分布不均匀的合成测站网，覆盖一条右旋断层、一条缩短带和一座正在膨胀的火山。它不是真实数据，位于南太平洋的开阔海域。</translation>
</message>
<message>
<source>Manual</source>
<translation>用户手册</translation>
</message>
<message>
<source>Map</source>
<translation>图上的值</translation>
</message>
<message>
<source>Map figure for print</source>
<translation>用于印刷的插图</translation>
</message>
<message>
<source>Mapped faults are fitted as slipping below their locking depth, but an earthquake slips above it. Leave FAULTS empty.</source>
<translation>断层按在闭锁深度以下滑动来拟合，而地震是在该深度以上滑动。请将 FAULTS 留空。</translation>
</message>
<message>
<source>Maps</source>
<translation>图件</translation>
</message>
<message>
<source>Maps how fine a pattern of strain the recommended method can show with these stations.</source>
<translation>绘制推荐方法用这些测站能显示多细的应变图案。</translation>
</message>
<message>
<source>Maps strain rate with the recommended method, which is given the faults and the volcanoes. Ranks fault segments by their strain, and volcanoes by their own change of volume. e_rank 1 is the clearest signal, and masked places come last.</source>
<translation>用给定断层和火山的推荐方法绘制应变率。断层段按其应变排序，火山按其自身体积变化排序。e_rank 1 为最清晰的信号，被掩膜的位置排在最后。</translation>
</message>
<message>
<source>Mask</source>
<translation>掩膜</translation>
</message>
<message>
<source>Mask radius (km)</source>
<translation>掩膜半径（km）</translation>
</message>
<message>
<source>Mask: a cell needs {count} stations within {radius:g} km.</source>
<translation>掩膜：像元在 {radius:g} km 内需有 {count} 个测站。</translation>
</message>
<message>
<source>Masked as crossing empty ground</source>
<translation>因跨越无测站区而被掩膜</translation>
</message>
<message>
<source>Masked as too thin</source>
<translation>因过于狭长而被掩膜</translation>
</message>
<message>
<source>Matérn 3/2</source>
<translation>Matérn 3/2</translation>
</message>
<message>
<source>Maximum</source>
<translation>最大值</translation>
</message>
<message>
<source>Maximum shear</source>
<translation>最大剪应变率</translation>
</message>
<message>
<source>Maximum shear (nanostrain/yr)</source>
<translation>最大剪应变率（纳应变/年）</translation>
</message>
<message>
<source>Mean</source>
<translation>平均值</translation>
</message>
<message>
<source>Mean absolute residual</source>
<translation>平均绝对残差</translation>
</message>
<message>
<source>Mean error</source>
<translation>平均误差</translation>
</message>
<message>
<source>Mean error (mm/yr)</source>
<translation>平均误差（mm/yr）</translation>
</message>
<message>
<source>Mean leave-one-out error</source>
<translation>留一法平均误差</translation>
</message>
<message>
<source>Mean leave-one-out error (mm/yr)</source>
<translation>留一法平均误差（mm/yr）</translation>
</message>
<message>
<source>Mean over the cell</source>
<translation>像元内的平均值</translation>
</message>
<message>
<source>Median longest side (km)</source>
<translation>最长边的中位数（km）</translation>
</message>
<message>
<source>Median smoothing distance (km)</source>
<translation>平滑距离的中位数（km）</translation>
</message>
<message>
<source>Merge distance (m)</source>
<translation>合并距离（m）</translation>
</message>
<message>
<source>Method</source>
<translation>方法</translation>
</message>
<message>
<source>Method: {name}.</source>
<translation>方法：{name}。</translation>
</message>
<message>
<source>Methods</source>
<translation>方法</translation>
</message>
<message>
<source>Minimum</source>
<translation>最小值</translation>
</message>
<message>
<source>Minimum distance (km)</source>
<translation>最小距离（km）</translation>
</message>
<message>
<source>Misfit</source>
<translation>拟合差</translation>
</message>
<message>
<source>Misfit in stated sigmas</source>
<translation>以给定标准差计的拟合差</translation>
</message>
<message>
<source>Models</source>
<translation>模型</translation>
</message>
<message>
<source>Moment rate</source>
<translation>地震矩率</translation>
</message>
<message>
<source>Moment rate (N·m/yr per km²)</source>
<translation>地震矩率（每 km² 的 N·m/yr）</translation>
</message>
<message>
<source>Moment rate of the whole map (N·m/yr)</source>
<translation>全图的地震矩率（N·m/yr）</translation>
</message>
<message>
<source>Moment rate of zones (N·m/yr)</source>
<translation>各区域的地震矩率（N·m/yr）</translation>
</message>
<message>
<source>NGL's steps.txt, or a station's name and a date on each line.</source>
<translation>NGL 的 steps.txt，或每行含一个测站名称和一个日期的文件。</translation>
</message>
<message>
<source>NODES is {nodes}, but must be from {least} to {most:,}. Leave it empty to have it chosen.</source>
<translation>NODES 为 {nodes}，但必须在 {least} 到 {most:,} 之间。留空则自动选择。</translation>
</message>
<message>
<source>NODE_POINTS gives the nodes.</source>
<translation>节点由 NODE_POINTS 给定。</translation>
</message>
<message>
<source>NODE_POINTS has {count} places among the stations, but must have from {least} to {most:,}. Check the layer and its CRS, or leave it empty.</source>
<translation>NODE_POINTS 在测站范围内有 {count} 个位置，但必须为 {least} 至 {most:,} 个。请检查图层及其 CRS，或将其留空。</translation>
</message>
<message>
<source>Name of the track</source>
<translation>轨道名称</translation>
</message>
<message>
<source>Nearest station</source>
<translation>最近的测站</translation>
</message>
<message>
<source>Never guessed. Choose no rate that was itself fitted to these stations.</source>
<translation>从不自动识别。请勿选择本身由这些测站拟合得到的速率。</translation>
</message>
<message>
<source>No axis falls on a cell that has a value. Lower 'Cells between axes' (AXES_STEP).</source>
<translation>没有主应变轴落在有值的像元上。请减小“主应变轴间隔像元数”（AXES_STEP）。</translation>
</message>
<message>
<source>No cell has a value. Check 'Extent' (EXTENT) and 'Cell size' (CELL_SIZE), or raise 'Mask radius' (MASK_RADIUS).</source>
<translation>所有像元都没有值。请检查“范围”（EXTENT）和“像元大小”（CELL_SIZE），或增大“掩膜半径”（MASK_RADIUS）。</translation>
</message>
<message>
<source>No dates were found under {columns}. Name a column 'date', and write 2015-12-31 or decimal years in it. Or give 'Column order' (COLUMNS).</source>
<translation>在 {columns} 中未找到日期。请将一列命名为“date”，并填写 2015-12-31 或小数年。或者指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>No fault is a line with a length and a place on the Earth. Check the map's CRS.</source>
<translation>没有一条断层是具有长度且位于地球上的线。请检查地图的 CRS。</translation>
</message>
<message>
<source>No fault is near the stations and long enough to fit. Check the map's place and its CRS.</source>
<translation>测站附近没有足够长、可供拟合的断层。请检查地图的位置和 CRS。</translation>
</message>
<message>
<source>No feature of {parameter} has a size and a place on the Earth. Check the layer's CRS.</source>
<translation>{parameter} 中没有既有大小又位于地球上的要素。请检查图层的 CRS。</translation>
</message>
<message>
<source>No held-out station has a value from every method. Choose fewer 'Methods' (METHODS).</source>
<translation>没有一个留出测站在所有方法下都有值。请减少所选的“方法”（METHODS）。</translation>
</message>
<message>
<source>No listed volcano is inside the mask. Check their coordinates and CRS.</source>
<translation>掩膜内没有名录中的火山。请检查其坐标和 CRS。</translation>
</message>
<message>
<source>No method could be tested. {method}: {reason}</source>
<translation>没有可以检验的方法。{method}：{reason}</translation>
</message>
<message>
<source>No number of blocks stands out: the deformation is spread out, and the boundaries need not be faults. Try other values of {parameter}.</source>
<translation>没有明显更优的块体数：形变呈弥散分布，块体边界未必是断层。请尝试 {parameter} 的其他取值。</translation>
</message>
<message>
<source>No other method was ranked beside it.</source>
<translation>没有其他方法与它一同参与排名。</translation>
</message>
<message>
<source>No pixel has both a rate and a line of sight. Check the rasters, and MASK above all.</source>
<translation>没有同时具有速率和视线方向的像素。请检查栅格，尤其是 MASK。</translation>
</message>
<message>
<source>No row has both a position and a velocity. Check the columns. {rows}</source>
<translation>没有一行同时具有位置和速度。请检查各列。{rows}</translation>
</message>
<message>
<source>No series gave a velocity. {reasons}</source>
<translation>没有任何序列得出速度。{reasons}</translation>
</message>
<message>
<source>No series gave an offset. Check OFFSET_DATE. {reasons}</source>
<translation>没有任何时间序列给出偏移。请检查 OFFSET_DATE。{reasons}</translation>
</message>
<message>
<source>No sigmas were found. If the file has them, give 'Column order' (COLUMNS).</source>
<translation>未找到中误差。如果文件中含有中误差，请指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>No station is in the swath. Raise {parameter}.</source>
<translation>剖面带内没有测站。请增大 {parameter}。</translation>
</message>
<message>
<source>No value</source>
<translation>无值</translation>
</message>
<message>
<source>No values. {reason}</source>
<translation>无值。{reason}</translation>
</message>
<message>
<source>No {role} found among {columns}. Choose its column with {parameter}, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>在 {columns} 中未找到{role}。请用 {parameter} 选择对应的列，或在“导入速度”中指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>Nodes</source>
<translation>节点数</translation>
</message>
<message>
<source>Noise added to the stated sigmas, τ (mm/yr)</source>
<translation>加到给定标准差上的噪声 τ（mm/yr）</translation>
</message>
<message>
<source>Noise alone passes E ≥ 2 at about 5% of places for dilatation. Shear is never negative, so it passes at about 14%, and the principal rates and the second invariant pass more easily too. Rotation depends on the reference frame of the input.</source>
<translation>对于面膨胀率，仅凭噪声就会有约 5% 的位置满足 E ≥ 2。剪应变率不会为负，因此该比例约为 14%；主应变率和第二不变量也更容易满足。旋转率取决于输入数据的参考框架。</translation>
</message>
<message>
<source>Noise of a typical station (mm/yr)</source>
<translation>典型测站的噪声（mm/yr）</translation>
</message>
<message>
<source>Noise of a typical station, east (mm/yr)</source>
<translation>典型测站的噪声，东（mm/yr）</translation>
</message>
<message>
<source>Noise of a typical station, north (mm/yr)</source>
<translation>典型测站的噪声，北（mm/yr）</translation>
</message>
<message>
<source>None</source>
<translation>无</translation>
</message>
<message>
<source>None of its rows can be read. Download it again.</source>
<translation>其中没有一行可以读取。请重新下载。</translation>
</message>
<message>
<source>None of its rows has a date, east and north that can be read.</source>
<translation>其中没有一行含有可读取的日期、东向和北向值。</translation>
</message>
<message>
<source>None of the {count} blocks could be fitted. Check 'Block' (BLOCK_FIELD). {example}</source>
<translation>{count} 个块体均无法拟合。请检查“块体”（BLOCK_FIELD）。{example}</translation>
</message>
<message>
<source>North</source>
<translation>北向</translation>
</message>
<message>
<source>North RMS</source>
<translation>北向 RMS</translation>
</message>
<message>
<source>North max</source>
<translation>北向最大值</translation>
</message>
<message>
<source>North mean</source>
<translation>北向平均值</translation>
</message>
<message>
<source>North min</source>
<translation>北向最小值</translation>
</message>
<message>
<source>North sigma</source>
<translation>北向中误差</translation>
</message>
<message>
<source>North velocity</source>
<translation>北向速度</translation>
</message>
<message>
<source>Not fitted</source>
<translation>未拟合</translation>
</message>
<message>
<source>Not listed</source>
<translation>不在名录中</translation>
</message>
<message>
<source>Number of blocks</source>
<translation>块体数</translation>
</message>
<message>
<source>OFFSETS is not written, since {parameter} is empty.</source>
<translation>由于 {parameter} 为空，未写出 OFFSETS。</translation>
</message>
<message>
<source>Observed − fitted at {count} stations (mm/yr)</source>
<translation>{count} 个测站上的观测值 − 拟合值（mm/yr）</translation>
</message>
<message>
<source>Observed, less the ramp</source>
<translation>观测值（已去除斜坡）</translation>
</message>
<message>
<source>Of positions in tables whose header states none. Detection tells m from mm by size.</source>
<translation>表头未注明单位的表格中位置的单位。自动检测根据数值大小区分 m 和 mm。</translation>
</message>
<message>
<source>Of tables, from left to right, such as: date north east up. Use - for a column to pass over. It overrides any header.</source>
<translation>表格从左到右的各列，例如：date north east up。要跳过的列用 - 表示。它优先于任何表头。</translation>
</message>
<message>
<source>Of the grid; by default around the stations. It never changes the fit.</source>
<translation>格网的范围；默认为测站周围。它不会改变拟合结果。</translation>
</message>
<message>
<source>Of the plain line only. Collocation and Delaunay triangles carry it into the strain.</source>
<translation>仅由简单线性拟合给出。最小二乘配置和 Delaunay 三角形法可将其传播到应变中。</translation>
</message>
<message>
<source>Of velocities and sigmas. Detection reads the header, or tells m/yr from mm/yr by size. For offsets between two epochs choose a displacement: no result is then per year.</source>
<translation>速度和中误差的单位。自动检测会读取表头，或根据数值大小区分 m/yr 和 mm/yr。对于两个历元之间的偏移，请选择位移：此时所有结果都不再是每年的量。</translation>
</message>
<message>
<source>Of {count} stations, these {shown} most deserve a look: those with an unlisted jump, then those with the largest sigmas.</source>
<translation>{count} 个测站中，以下 {shown} 个最值得查看：先是有未列出跳变的测站，然后是中误差最大的测站。</translation>
</message>
<message>
<source>Offset (mm/yr)</source>
<translation>偏移 (mm/yr)</translation>
</message>
<message>
<source>Offsets (mm)</source>
<translation>偏移（mm）</translation>
</message>
<message>
<source>On no day do {least} stations have positions. Add series of the same years.</source>
<translation>没有任何一天有 {least} 个测站同时有坐标。请添加相同年份的时间序列。</translation>
</message>
<message>
<source>On the map</source>
<translation>在图内</translation>
</message>
<message>
<source>One D for the whole map. By default D follows the density of the stations.</source>
<translation>全图使用同一个 D。默认情况下 D 随测站密度变化。</translation>
</message>
<message>
<source>One HTML file with that map and the checkerboards.</source>
<translation>包含该图和棋盘格的单个 HTML 文件。</translation>
</message>
<message>
<source>One HTML file: the pole, its error ellipse, χ² and the residuals.</source>
<translation>单个 HTML 文件：欧拉极、其误差椭圆、χ² 和残差。</translation>
</message>
<message>
<source>One HTML file: the verdict, the errors, and the maps side by side.</source>
<translation>单个 HTML 文件：结论、误差和并排显示的各图。</translation>
</message>
<message>
<source>One HTML file: what was read, the settings, maps and residuals.</source>
<translation>单个 HTML 文件：读取的内容、设置、图件和残差。</translation>
</message>
<message>
<source>One inflates, and one is quiet.</source>
<translation>一座正在膨胀，一座处于平静状态。</translation>
</message>
<message>
<source>Only 'adaptive' uses faults and volcanoes, and it is not among the methods.</source>
<translation>只有 'adaptive' 使用断层和火山，而它不在所选方法中。</translation>
</message>
<message>
<source>Only the recommended method gives means over cells. Leave cell_value out.</source>
<translation>只有推荐方法能给出像元内的平均值。请省略 cell_value。</translation>
</message>
<message>
<source>Only the stations are needed: every setting left empty is chosen from the data. Strain rates are in nanostrain/yr, extension positive. Trust a value where E = |value| / σ is 2 or more. Noise alone passes that test at 5% of places for dilatation, and at 14% for shear.</source>
<translation>只需提供测站：所有留空的设置均根据数据选择。应变率单位为纳应变/年，拉张为正。E = |值| / σ 不小于 2 时该值可信。仅凭噪声，面膨胀率就会在 5% 的位置通过此检验，剪应变率则为 14%。</translation>
</message>
<message>
<source>Open a model in the designer</source>
<translation>在模型设计器中打开模型</translation>
</message>
<message>
<source>Opening</source>
<translation>拉张</translation>
</message>
<message>
<source>Opening, not reliable</source>
<translation>拉张，不可靠</translation>
</message>
<message>
<source>Or incidence (°)</source>
<translation>或入射角 (°)</translation>
</message>
<message>
<source>Other lines</source>
<translation>其他剖面线</translation>
</message>
<message>
<source>Other stations, in the same reference frame, to test on instead of the folds.</source>
<translation>同一参考框架下的其他测站，用于代替分折进行检验。</translation>
</message>
<message>
<source>Outliers</source>
<translation>异常值</translation>
</message>
<message>
<source>Output CRS</source>
<translation>输出 CRS</translation>
</message>
<message>
<source>Overlays</source>
<translation>叠加图层</translation>
</message>
<message>
<source>PDF, SVG or PNG, 180 mm wide.</source>
<translation>PDF、SVG 或 PNG，宽 180 mm。</translation>
</message>
<message>
<source>Parameter</source>
<translation>参数</translation>
</message>
<message>
<source>Passes through every station, so that their noise goes into the strain and its sigmas.</source>
<translation>严格通过每个测站，因此测站噪声会进入应变及相应的中误差。</translation>
</message>
<message>
<source>Peak speed (mm/yr)</source>
<translation>峰值速率（mm/yr）</translation>
</message>
<message>
<source>Pixels are averaged over squares this wide, by default to under 50,000. 0 keeps all.</source>
<translation>像素在此宽度的方格内取平均，默认减至 50,000 个以下。0 表示全部保留。</translation>
</message>
<message>
<source>Places of the nodes</source>
<translation>节点位置</translation>
</message>
<message>
<source>Places whose rates are wanted for every date, as a table and as curves in the report.</source>
<translation>需要各日期速率的地点，输出为表格和报告中的曲线。</translation>
</message>
<message>
<source>Places whose velocity on this plate you want.</source>
<translation>需要求出其在该板块上的速度的位置。</translation>
</message>
<message>
<source>Plain line with network covariance</source>
<translation>简单线性拟合（含测站网协方差）</translation>
</message>
<message>
<source>Plate</source>
<translation>板块</translation>
</message>
<message>
<source>Plot ABIC against knot spacing</source>
<translation>绘制 ABIC 随节点间距变化的曲线</translation>
</message>
<message>
<source>Point sources</source>
<translation>点源</translation>
</message>
<message>
<source>Points along the line, with their distance from its start and the map's values.</source>
<translation>沿线各点，附其距起点的距离和图上的值。</translation>
</message>
<message>
<source>Points in any CRS, or a table such as the Smithsonian's list. The recommended method needs less evidence for a source under one of them than elsewhere.</source>
<translation>任意 CRS 的点，或史密森学会火山名录之类的表格。推荐方法在这些火山下方认定点源所需的证据少于别处。</translation>
</message>
<message>
<source>Points in any CRS, or a table with longitudes and latitudes.</source>
<translation>任意 CRS 的点，或含经纬度的表格。</translation>
</message>
<message>
<source>Points to evaluate at</source>
<translation>待求值的点</translation>
</message>
<message>
<source>Points with los, s_los, the unit vector ue, un, uu, and track.</source>
<translation>带有 los、s_los、单位向量 ue、un、uu 及 track 的点。</translation>
</message>
<message>
<source>Poisson's ratio</source>
<translation>泊松比</translation>
</message>
<message>
<source>Poisson's ratio (POISSON) is {value:g}, but must be from −1 to 1. Rock is near 0.25, and 0.5 is the usual choice.</source>
<translation>泊松比（POISSON）为 {value:g}，但必须在 −1 到 1 之间。岩石约为 0.25，通常取 0.5。</translation>
</message>
<message>
<source>Pole</source>
<translation>欧拉极</translation>
</message>
<message>
<source>Pole latitude</source>
<translation>欧拉极纬度</translation>
</message>
<message>
<source>Pole longitude</source>
<translation>欧拉极经度</translation>
</message>
<message>
<source>Polygons in any CRS, which may overlap. Without them the whole map is one zone.</source>
<translation>任意 CRS 的多边形，可以相互重叠。未提供时，全图作为一个区域。</translation>
</message>
<message>
<source>Positions</source>
<translation>位置</translation>
</message>
<message>
<source>Predicted velocities (mm/yr)</source>
<translation>预测速度（mm/yr）</translation>
</message>
<message>
<source>Prediction error against damping</source>
<translation>预测误差随阻尼的变化</translation>
</message>
<message>
<source>Prediction error against minimum distance, on patches of neighbours</source>
<translation>预测误差随最小距离的变化（按邻近测站组成的小片计算）</translation>
</message>
<message>
<source>Principal axes</source>
<translation>主应变轴</translation>
</message>
<message>
<source>Principal axes (nanostrain/yr)</source>
<translation>主应变轴（纳应变/年）</translation>
</message>
<message>
<source>Probability</source>
<translation>概率</translation>
</message>
<message>
<source>Profile (km, mm/yr, nanostrain/yr)</source>
<translation>剖面（km，mm/yr，纳应变/年）</translation>
</message>
<message>
<source>Profile along a line</source>
<translation>沿线剖面</translation>
</message>
<message>
<source>Put in</source>
<translation>输入</translation>
</message>
<message>
<source>QGIS left out {count} rows of {parameter} that lack readable coordinates: lines {lines}.</source>
<translation>QGIS 略去了 {parameter} 中缺少可读坐标的 {count} 行，行号：{lines}。</translation>
</message>
<message>
<source>Quadratic</source>
<translation>二次</translation>
</message>
<message>
<source>Quadratic decay reaches much farther, and gives a smoother and slower map.</source>
<translation>二次衰减的影响范围远得多，所得的图更平滑，计算也更慢。</translation>
</message>
<message>
<source>Quantity</source>
<translation>量</translation>
</message>
<message>
<source>Quiet</source>
<translation>平静</translation>
</message>
<message>
<source>RMS in stated sigmas</source>
<translation>RMS（以给定中误差为单位）</translation>
</message>
<message>
<source>RMS of residuals (mm/yr)</source>
<translation>残差的 RMS（mm/yr）</translation>
</message>
<message>
<source>RMS residual (mm/yr)</source>
<translation>残差 RMS（mm/yr）</translation>
</message>
<message>
<source>RMS roughness (nanostrain/yr per km)</source>
<translation>粗糙度 RMS（每 km 的纳应变/年）</translation>
</message>
<message>
<source>Rake</source>
<translation>滑动角</translation>
</message>
<message>
<source>Ramp to the east (mm/yr per 100 km)</source>
<translation>东向斜坡（每 100 km 的 mm/yr）</translation>
</message>
<message>
<source>Ramp to the north (mm/yr per 100 km)</source>
<translation>北向斜坡（每 100 km 的 mm/yr）</translation>
</message>
<message>
<source>Random seed</source>
<translation>随机种子</translation>
</message>
<message>
<source>Rank</source>
<translation>排名</translation>
</message>
<message>
<source>Rank faults or volcanoes by E</source>
<translation>按 E 对断层或火山排序</translation>
</message>
<message>
<source>Ranked by E</source>
<translation>按 E 排序</translation>
</message>
<message>
<source>Rate (degrees/Myr)</source>
<translation>旋转速率（度/Myr）</translation>
</message>
<message>
<source>Rate of rotation (°/Myr)</source>
<translation>旋转速率（°/Myr）</translation>
</message>
<message>
<source>Rate, anticlockwise</source>
<translation>旋转速率（逆时针）</translation>
</message>
<message>
<source>Rates and displacements cannot be mixed, and {parameter} is not of the same kind as the other input. Check 'Units' (UNITS).</source>
<translation>速率与位移不能混用，而 {parameter} 与另一个输入不是同一种类。请检查“单位”（UNITS）。</translation>
</message>
<message>
<source>Rates are of slip below the locking depth, averaged over the resolved stretch. An unresolved fault need not be slow: the stations cannot fix its rate. Close parallel faults trade slip, and motion on a fault that the map lacks may be given to its neighbours.</source>
<translation>速率为闭锁深度以下的滑动，在可分辨段上取平均。不可分辨的断层未必缓慢，只是测站无法确定其速率。邻近的平行断层之间滑动量会相互折衷，地图缺失的断层的运动可能被归于其邻近断层。</translation>
</message>
<message>
<source>Rates through time</source>
<translation>速率随时间的变化</translation>
</message>
<message>
<source>Read as {unit}, the faster stations move at {speed:.3g} mm/yr, which is unusual. If that is wrong, set 'Units' (UNITS) and check the columns.</source>
<translation>按 {unit} 读取时，较快测站的速度为 {speed:.3g} mm/yr，这不太寻常。如果有误，请设置“单位”（UNITS）并检查各列。</translation>
</message>
<message>
<source>Read {count:,} faults.</source>
<translation>已读取 {count:,} 条断层。</translation>
</message>
<message>
<source>Read {count:,} points of track {name}.</source>
<translation>已读取轨道 {name} 的 {count:,} 个点。</translation>
</message>
<message>
<source>Read {count:,} volcanoes.</source>
<translation>已读取 {count:,} 座火山。</translation>
</message>
<message>
<source>Read {count} stations.</source>
<translation>已读取 {count} 个测站。</translation>
</message>
<message>
<source>Reading {parameter}.</source>
<translation>正在读取 {parameter}。</translation>
</message>
<message>
<source>Reads a file of GNSS velocities into a station layer in mm/yr, which every algorithm takes.</source>
<translation>将 GNSS 速度文件读入以 mm/yr 为单位的测站图层，供所有算法使用。</translation>
</message>
<message>
<source>Reason</source>
<translation>原因</translation>
</message>
<message>
<source>Recovered</source>
<translation>恢复结果</translation>
</message>
<message>
<source>Reference cross</source>
<translation>参考十字</translation>
</message>
<message>
<source>Regularisation λ, east (km²)</source>
<translation>正则化参数 λ，东向（km²）</translation>
</message>
<message>
<source>Regularisation λ, north (km²)</source>
<translation>正则化参数 λ，北向（km²）</translation>
</message>
<message>
<source>Rejected stations (mm/yr)</source>
<translation>剔除的测站（mm/yr）</translation>
</message>
<message>
<source>Rejection limit (sigmas)</source>
<translation>剔除限值（中误差倍数）</translation>
</message>
<message>
<source>Rejects stations that disagree with what their neighbours predict without them.</source>
<translation>剔除与邻近测站的预测值（不含其自身）不符的测站。</translation>
</message>
<message>
<source>Reliability</source>
<translation>可靠性</translation>
</message>
<message>
<source>Reliability (E = |value| / σ)</source>
<translation>可靠性（E = |值| / σ）</translation>
</message>
<message>
<source>Reliability threshold</source>
<translation>可靠性阈值</translation>
</message>
<message>
<source>Report</source>
<translation>报告</translation>
</message>
<message>
<source>Report on the series</source>
<translation>时间序列报告</translation>
</message>
<message>
<source>Residual / predicted sigma</source>
<translation>残差 / 预测中误差</translation>
</message>
<message>
<source>Residual against roughness</source>
<translation>残差与粗糙度的关系</translation>
</message>
<message>
<source>Residuals</source>
<translation>残差</translation>
</message>
<message>
<source>Residuals at the stations</source>
<translation>测站处的残差</translation>
</message>
<message>
<source>Resolution</source>
<translation>分辨率</translation>
</message>
<message>
<source>Resolution test</source>
<translation>分辨率测试</translation>
</message>
<message>
<source>Resolved (km)</source>
<translation>可分辨长度（km）</translation>
</message>
<message>
<source>Resolved wavelength (km)</source>
<translation>可分辨波长（km）</translation>
</message>
<message>
<source>Restores the rotation of a plate or a pole to velocities from which it was taken.</source>
<translation>对已扣除板块或欧拉极旋转的速度，将该旋转加回。</translation>
</message>
<message>
<source>Right-lateral</source>
<translation>右旋</translation>
</message>
<message>
<source>Right-lateral, not reliable</source>
<translation>右旋，不可靠</translation>
</message>
<message>
<source>Rigidity (GPa)</source>
<translation>剪切模量（GPa）</translation>
</message>
<message>
<source>Robust</source>
<translation>抗差估计</translation>
</message>
<message>
<source>Robust ignores stations that do not move with the majority. Tisserand weights all alike, and leaves the least motion.</source>
<translation>抗差估计忽略不随多数测站一起运动的测站。Tisserand 对所有测站等权，使剩余运动最小。</translation>
</message>
<message>
<source>Rotation</source>
<translation>旋转</translation>
</message>
<message>
<source>Rows of one series lie at different places. Name each station in a column 'station'.</source>
<translation>同一序列的各行位于不同位置。请在“station”列中注明各测站名称。</translation>
</message>
<message>
<source>Rows of {parameter} that have no size or are off the Earth give no result: {rows}.</source>
<translation>{parameter} 中没有大小或不在地球上的行没有结果：{rows}。</translation>
</message>
<message>
<source>STATIONS is not written, since {parameter} is empty.</source>
<translation>未写入 STATIONS，因为 {parameter} 为空。</translation>
</message>
<message>
<source>Scale bar</source>
<translation>比例尺</translation>
</message>
<message>
<source>Score</source>
<translation>得分</translation>
</message>
<message>
<source>Screen stations for blunders</source>
<translation>筛查测站粗差</translation>
</message>
<message>
<source>Seasonal least squares</source>
<translation>含季节项的最小二乘</translation>
</message>
<message>
<source>Seasonal least squares gives sigmas that allow for noise correlated in time. MIDAS withstands steps that are not listed. The plain line gives the covariance between stations, but its sigmas are optimistic.</source>
<translation>含季节项的最小二乘给出顾及时间相关噪声的中误差。MIDAS 能抵抗未列出的阶跃。简单线性拟合给出测站间协方差，但中误差偏于乐观。</translation>
</message>
<message>
<source>Second invariant</source>
<translation>第二不变量</translation>
</message>
<message>
<source>Sections with their slip at depth and their creep. Trust those with 'resolved' over 0.5.</source>
<translation>各段及其深部滑动和蠕滑。'resolved' 大于 0.5 者可信。</translation>
</message>
<message>
<source>Segment length (km)</source>
<translation>分段长度（km）</translation>
</message>
<message>
<source>Segments of {length:g} km would number {count:,.0f}, and the limit is {limit:,}. Raise 'Segment length' (SEGMENT), or select fewer faults.</source>
<translation>按 {length:g} km 分段将得到 {count:,.0f} 段，而上限为 {limit:,}。请增大“分段长度”（SEGMENT），或少选一些断层。</translation>
</message>
<message>
<source>Segments with both rates, their sigmas and ratios E, and the sense of the larger.</source>
<translation>各断层段，附两个应变率、相应的中误差和比值 E，以及较大者的运动性质。</translation>
</message>
<message>
<source>Seismogenic thickness (km)</source>
<translation>孕震层厚度（km）</translation>
</message>
<message>
<source>Series</source>
<translation>时间序列</translation>
</message>
<message>
<source>Series that gave no velocity</source>
<translation>未得出速度的序列</translation>
</message>
<message>
<source>Setting</source>
<translation>设置项</translation>
</message>
<message>
<source>Settings</source>
<translation>设置</translation>
</message>
<message>
<source>Settings (JSON)</source>
<translation>设置（JSON）</translation>
</message>
<message>
<source>Settings: {values}.</source>
<translation>设置：{values}。</translation>
</message>
<message>
<source>Several columns are named '{name}'. Rename all but one.</source>
<translation>有多列名为“{name}”。请只保留一列用此名称，其余重命名。</translation>
</message>
<message>
<source>Several sheets of {name} could be meant: {sheets}. Load one of them as a layer, or save it in a file of its own.</source>
<translation>{name} 中有多个工作表可能是所需的：{sheets}。请将其中之一加载为图层，或单独另存为文件。</translation>
</message>
<message>
<source>Shapes of the triangles</source>
<translation>三角形的形状</translation>
</message>
<message>
<source>Shorter series are listed and left out, since the seasons would bias them.</source>
<translation>更短的序列会被列出且不予采用，因为季节变化会使其产生偏差。</translation>
</message>
<message>
<source>Shortest span (years)</source>
<translation>最短时间跨度（年）</translation>
</message>
<message>
<source>Shortest wavelength recovered at half its size</source>
<translation>能恢复一半幅度的最短波长</translation>
</message>
<message>
<source>Sigmas of {count} stations were raised to {floor:g} mm/yr.</source>
<translation>{count} 个测站的中误差已提高到 {floor:g} mm/yr。</translation>
</message>
<message>
<source>Skipped rows</source>
<translation>跳过的行</translation>
</message>
<message>
<source>Slip is resolved along {resolved:,.0f} of the {fitted:,.0f} km of faults that were fitted.</source>
<translation>参与拟合的 {fitted:,.0f} km 断层中，有 {resolved:,.0f} km 的滑动可分辨。</translation>
</message>
<message>
<source>Smaller sigmas are raised to this. Use it where the stated ones are too good to be true.</source>
<translation>小于此值的中误差将提高到此值。适用于给定中误差小得不可信的情况。</translation>
</message>
<message>
<source>Smallest angle (degrees)</source>
<translation>最小角（度）</translation>
</message>
<message>
<source>Smoothing distance (km)</source>
<translation>平滑距离（km）</translation>
</message>
<message>
<source>Smoothing distance D</source>
<translation>平滑距离 D</translation>
</message>
<message>
<source>Smoothing distance D (km)</source>
<translation>平滑距离 D（km）</translation>
</message>
<message>
<source>Smoothing factor δ (km)</source>
<translation>平滑因子 δ（km）</translation>
</message>
<message>
<source>Smoothing α²</source>
<translation>平滑参数 α²</translation>
</message>
<message>
<source>So many rejections point to mixed reference frames, or to deformation that the stations are too sparse for. Check the input, or raise {parameter}.</source>
<translation>剔除的测站如此之多，表明可能混用了参考框架，或测站过于稀疏而无法反映形变。请检查输入，或增大 {parameter}。</translation>
</message>
<message>
<source>Some stations lie where {crs} has no grid. Check the layer's CRS.</source>
<translation>有些测站位于 {crs} 的范围之外。请检查图层的 CRS。</translation>
</message>
<message>
<source>Sorts fault segments or volcanoes by how sure their signal is, and numbers them in e_rank.</source>
<translation>按信号的可靠程度对断层段或火山排序，并在 e_rank 中编号。</translation>
</message>
<message>
<source>Spacing (km)</source>
<translation>间距 (km)</translation>
</message>
<message>
<source>Spacing of the principal axes and the velocity arrows. By default what reads well.</source>
<translation>主应变轴和速度箭头的间距。默认取便于读图的值。</translation>
</message>
<message>
<source>Splines at the edge</source>
<translation>边界处的样条</translation>
</message>
<message>
<source>Splits the velocities into a rigid rotation, a signal that neighbours share, and noise, and predicts the signal from its covariance (Biagi and Dermanis). Also known as kriging.</source>
<translation>将速度分解为刚性旋转、邻近测站共有的信号和噪声，并根据信号的协方差推估信号（Biagi and Dermanis）。也称克里金法。</translation>
</message>
<message>
<source>Spread between methods</source>
<translation>方法间离散度</translation>
</message>
<message>
<source>Spread between methods (nanostrain/yr)</source>
<translation>方法间离散度（纳应变/年）</translation>
</message>
<message>
<source>Stable area</source>
<translation>稳定区域</translation>
</message>
<message>
<source>Stable stations</source>
<translation>稳定测站</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>标准差</translation>
</message>
<message>
<source>Standard error</source>
<translation>中误差</translation>
</message>
<message>
<source>Start here. It learns where the field is sharp and in which direction, stays smooth where the data are smooth, and discounts stations that are blunders. The report names those stations and checks the error bars.</source>
<translation>建议从这里开始。它根据数据判断场在何处、沿何方向变化剧烈，在数据平滑处保持平滑，并对含粗差的测站降权。报告会列出这些测站并检验误差棒。</translation>
</message>
<message>
<source>Started from collocation</source>
<translation>以配置法为起点</translation>
</message>
<message>
<source>Stated sigmas</source>
<translation>给定中误差</translation>
</message>
<message>
<source>Station</source>
<translation>测站</translation>
</message>
<message>
<source>Station name</source>
<translation>测站名称</translation>
</message>
<message>
<source>Station or file</source>
<translation>测站或文件</translation>
</message>
<message>
<source>Station residuals (mm/yr)</source>
<translation>测站残差（mm/yr）</translation>
</message>
<message>
<source>Station velocities</source>
<translation>测站速度</translation>
</message>
<message>
<source>Station weights</source>
<translation>测站的权</translation>
</message>
<message>
<source>Stations</source>
<translation>测站</translation>
</message>
<message>
<source>Stations (mm/yr)</source>
<translation>测站（mm/yr）</translation>
</message>
<message>
<source>Stations by block (mm/yr)</source>
<translation>按块体划分的测站（mm/yr）</translation>
</message>
<message>
<source>Stations differ from their neighbours' prediction {factor:.1f} times as much as their sigmas allow. This method's sigmas ignore misfit, so they are too small and E is too large. Set 'Least sigma' (SIGMA_FLOOR), or use a method that estimates the noise.</source>
<translation>测站与邻近测站预测值之差是测站中误差所允许的 {factor:.1f} 倍。本方法的中误差不考虑拟合差，因此中误差偏小、E 偏大。请设置“中误差下限”（SIGMA_FLOOR），或改用能估计噪声的方法。</translation>
</message>
<message>
<source>Stations nearby were discounted</source>
<translation>附近测站被降权</translation>
</message>
<message>
<source>Stations not discounted</source>
<translation>未降权的测站</translation>
</message>
<message>
<source>Stations of the swath</source>
<translation>剖面带内的测站</translation>
</message>
<message>
<source>Stations of the swath (km, mm/yr)</source>
<translation>剖面带内的测站（km，mm/yr）</translation>
</message>
<message>
<source>Stations that any strain-rate algorithm takes as they are.</source>
<translation>可直接用于任一应变率算法的测站。</translation>
</message>
<message>
<source>Stations times days exceed the limit of {limit:,}. Choose a shorter time with START and END, or put one region's series in a folder.</source>
<translation>测站数与天数之积超过上限 {limit:,}。请用 START 和 END 缩短时段，或只将一个区域的时间序列放入文件夹。</translation>
</message>
<message>
<source>Stations used</source>
<translation>使用的测站数</translation>
</message>
<message>
<source>Stations with weight</source>
<translation>权不为零的测站数</translation>
</message>
<message>
<source>Stations within half of this to either side are shown. The map is read on the line.</source>
<translation>显示两侧各半个宽度以内的测站。图上的值沿剖面线读取。</translation>
</message>
<message>
<source>Stations within the mask radius</source>
<translation>掩膜半径内的测站数</translation>
</message>
<message>
<source>Stations without a value</source>
<translation>无值的测站</translation>
</message>
<message>
<source>Steady rates, seasons, steps and what all stations share are taken out. Only the folder is needed. To play the maps, open the Temporal Controller (the clock in the toolbar).</source>
<translation>将去除稳态速率、季节变化、阶跃和所有测站共有的运动。只需提供文件夹。要播放地图，请打开时态控制器（工具栏中的时钟）。</translation>
</message>
<message>
<source>Steps</source>
<translation>阶跃</translation>
</message>
<message>
<source>Strain at points</source>
<translation>点位处的应变</translation>
</message>
<message>
<source>Strain on faults</source>
<translation>断层上的应变</translation>
</message>
<message>
<source>Strain on faults (nanostrain/yr)</source>
<translation>断层上的应变（纳应变/年）</translation>
</message>
<message>
<source>Strain on faults and at volcanoes, ranked by E</source>
<translation>断层上和火山处的应变（按 E 排序）</translation>
</message>
<message>
<source>Strain rate</source>
<translation>应变率</translation>
</message>
<message>
<source>Strain rate (recommended)</source>
<translation>应变率（推荐）</translation>
</message>
<message>
<source>Strain rate by B-splines with ABIC</source>
<translation>应变率：B 样条与 ABIC</translation>
</message>
<message>
<source>Strain rate by Delaunay triangles</source>
<translation>应变率：Delaunay 三角形</translation>
</message>
<message>
<source>Strain rate by a thin elastic sheet</source>
<translation>应变率：弹性薄板</translation>
</message>
<message>
<source>Strain rate by distance-weighted least squares (Shen)</source>
<translation>应变率：距离加权最小二乘（Shen）</translation>
</message>
<message>
<source>Strain rate by least-squares collocation</source>
<translation>应变率：最小二乘配置</translation>
</message>
<message>
<source>Strain rate by multiquadric collocation</source>
<translation>应变率：多面函数配置</translation>
</message>
<message>
<source>Strain rate by multiquadric functions</source>
<translation>应变率：多面函数</translation>
</message>
<message>
<source>Strain rates are the same in every frame. Plates are those of the ITRF2014 plate motion model (Altamimi et al. 2017), and need velocities in the ITRF.</source>
<translation>应变率在任何参考框架下都相同。板块取自 ITRF2014 板块运动模型（Altamimi et al. 2017），要求速度处于 ITRF 框架下。</translation>
</message>
<message>
<source>Strain through time</source>
<translation>应变随时间的变化</translation>
</message>
<message>
<source>Strain through time needs {least} stations, and {count} can be used. {reasons}</source>
<translation>计算应变随时间的变化需要 {least} 个测站，而可用的有 {count} 个。{reasons}</translation>
</message>
<message>
<source>Strongest reliable contraction</source>
<translation>最强的可靠压缩</translation>
</message>
<message>
<source>Strongest reliable extension</source>
<translation>最强的可靠拉张</translation>
</message>
<message>
<source>Strongest reliable shear</source>
<translation>最强的可靠剪切</translation>
</message>
<message>
<source>Such as 2012-01-01 or 2012.5. Empty: from the beginning.</source>
<translation>例如 2012-01-01 或 2012.5。留空：从头开始。</translation>
</message>
<message>
<source>Such as 2020-12-31, which is 2021.0. Empty: to the end.</source>
<translation>例如 2020-12-31，即 2021.0。留空：直到末尾。</translation>
</message>
<message>
<source>Such as 2020-12-31, whose end is 2021.0. Empty: to the end.</source>
<translation>例如 2020-12-31，即 2021.0。留空：直到末尾。</translation>
</message>
<message>
<source>Summary</source>
<translation>摘要</translation>
</message>
<message>
<source>Swelling or shrinking points, such as volcanoes, were fitted near {names}.</source>
<translation>已在 {names} 附近拟合了膨胀或收缩的点源（如火山）。</translation>
</message>
<message>
<source>Synthetic faults</source>
<translation>合成断层</translation>
</message>
<message>
<source>Synthetic stations (mm/yr)</source>
<translation>合成测站（mm/yr）</translation>
</message>
<message>
<source>Synthetic true field (mm/yr, nanostrain/yr)</source>
<translation>合成真实场（mm/yr，纳应变/年）</translation>
</message>
<message>
<source>Synthetic volcanoes</source>
<translation>合成火山</translation>
</message>
<message>
<source>TOTAL_WEIGHT has no effect, since DISTANCE fixes the smoothing distance.</source>
<translation>TOTAL_WEIGHT 不起作用，因为 DISTANCE 已固定了平滑距离。</translation>
</message>
<message>
<source>Table with a header</source>
<translation>带表头的表格</translation>
</message>
<message>
<source>Takes a rigid rotation out of the velocities, so that the arrows show the deformation.</source>
<translation>从速度中扣除刚性旋转，使箭头显示形变。</translation>
</message>
<message>
<source>Testing {method}</source>
<translation>正在检验 {method}</translation>
</message>
<message>
<source>Tests its six kernels as six methods, as Chen et al. do.</source>
<translation>同 Chen 等的做法，把六个核函数当作六种方法检验。</translation>
</message>
<message>
<source>That is the moment of one earthquake of Mw {size:.1f}.</source>
<translation>这相当于一次 Mw {size:.1f} 地震的地震矩。</translation>
</message>
<message>
<source>That part of the unit vector from the ground to the satellite.</source>
<translation>由地面指向卫星的单位向量的该分量。</translation>
</message>
<message>
<source>The CRS {name} is a site's own grid, which has no place on the Earth and cannot be reprojected. Assign the layer a projected CRS in the same unit, such as the site's UTM zone, and set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>CRS {name} 是场地独立坐标系，在地球上没有位置，无法重投影。请为图层指定单位相同的投影 CRS（如场地所在的 UTM 带），并将“分量”（COMPONENTS）设为沿图层的坐标轴。</translation>
</message>
<message>
<source>The CRS {name} is no map of the Earth. Reproject to EPSG:4326, or to another map CRS.</source>
<translation>CRS {name} 不是地球的地图坐标系。请重投影到 EPSG:4326 或其他地图 CRS。</translation>
</message>
<message>
<source>The FIELD output of a strain-rate algorithm: the raster with a band for every quantity.</source>
<translation>应变率算法的 FIELD 输出：每个量各占一个波段的栅格。</translation>
</message>
<message>
<source>The ITRF2014 plate model has no plate '{code}'. Give one of {codes} as 'Plate' (PLATE), or use the frame of a pole.</source>
<translation>ITRF2014 板块模型中没有板块“{code}”。请将“板块”（PLATE）设为 {codes} 之一，或使用欧拉极参考框架。</translation>
</message>
<message>
<source>The area cannot be shown in {crs}. Choose another 'Output CRS' (TARGET_CRS).</source>
<translation>该区域无法在 {crs} 中显示。请另选“输出 CRS”（TARGET_CRS）。</translation>
</message>
<message>
<source>The centre alone can miss a volcano inside the cell, or give it the wrong sign.</source>
<translation>仅取中心值可能漏掉像元内的火山，或给出错误的符号。</translation>
</message>
<message>
<source>The coefficients' covariance alone would give sigmas that shrink away from the stations. So the sigmas also allow for the strain changing across a gap as fast as it does between nearby stations.</source>
<translation>仅用系数的协方差，中误差会在远离测站处反而减小。因此中误差还顾及了应变在无测站区内的变化，假定其变化与邻近测站之间一样快。</translation>
</message>
<message>
<source>The columns from left to right, among name lon lat ve vn se sn corr vu su, with - for one to pass over. It overrides the format and any header.</source>
<translation>从左到右的各列，取自 name lon lat ve vn se sn corr vu su，要跳过的列用 - 表示。它优先于格式和任何表头。</translation>
</message>
<message>
<source>The columns must hold numbers and be equally long.</source>
<translation>各列必须为数值且长度相同。</translation>
</message>
<message>
<source>The columns {columns} seem to give a speed and a direction, not east and north velocities. Name one 'speed' and one 'azimuth' (degrees clockwise from north), and leave VE_FIELD and VN_FIELD empty. Or use those two words in 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>列 {columns} 似乎给出的是速率和方向，而不是东向和北向速度。请将一列命名为“speed”，另一列命名为“azimuth”（自北顺时针的度数），并将 VE_FIELD 和 VN_FIELD 留空。或者在“导入速度”的“列顺序”（COLUMNS）中使用这两个词。</translation>
</message>
<message>
<source>The columns {columns} were taken as true east and north, but grid north in {crs} is up to {angle:.1f}° from true north here. If they run along x and y, set 'Components' (COMPONENTS) to the layer's grid.</source>
<translation>列 {columns} 被当作真东和真北方向，但此处 {crs} 的坐标北与真北最多相差 {angle:.1f}°。如果它们沿 x 轴和 y 轴，请将“分量”（COMPONENTS）设为沿图层的坐标轴。</translation>
</message>
<message>
<source>The computation broke down: {reason}</source>
<translation>计算失败：{reason}</translation>
</message>
<message>
<source>The computer ran out of memory. Use fewer stations or larger cells, or close other programs.</source>
<translation>计算机内存不足。请减少测站、增大像元，或关闭其他程序。</translation>
</message>
<message>
<source>The covariance file (ERRORS) lacks {count} of the stations: {names}. Choose the file that was written together with these velocities, or leave it empty.</source>
<translation>协方差文件（ERRORS）缺少 {count} 个测站：{names}。请选择与这些速度一同生成的文件，或将其留空。</translation>
</message>
<message>
<source>The covariance file (ERRORS) {name} cannot be read: {reason}. Check its path.</source>
<translation>无法读取协方差文件（ERRORS）{name}：{reason}。请检查其路径。</translation>
</message>
<message>
<source>The covariance file {name} was written by a newer GNSS Strain. Update the plugin.</source>
<translation>协方差文件 {name} 由更新版本的 GNSS Strain 生成。请更新插件。</translation>
</message>
<message>
<source>The covariances that were tried</source>
<translation>尝试过的协方差函数</translation>
</message>
<message>
<source>The curves are read from {name}. Bands and bars are ±1σ.</source>
<translation>曲线读取自 {name}。误差带和误差棒为 ±1σ。</translation>
</message>
<message>
<source>The date {text} could be {first} or {second}. Write dates as year-month-day: 2015-12-31.</source>
<translation>日期 {text} 可能是 {first}，也可能是 {second}。请按年-月-日书写日期：2015-12-31。</translation>
</message>
<message>
<source>The density, on the cells of the field.</source>
<translation>场的各像元上的地震矩率密度。</translation>
</message>
<message>
<source>The direction of flight, clockwise from north, of a radar that looks right: a number or a raster. Sentinel-1 has about −12 ascending and 192 descending.</source>
<translation>右视雷达的飞行方向，自北顺时针：数值或栅格。Sentinel-1 升轨约为 −12，降轨约为 192。</translation>
</message>
<message>
<source>The equations have no stable solution with these settings. Leave the method's settings empty, or raise 'Merge distance' (MERGE_DISTANCE) if stations nearly coincide.</source>
<translation>在这些设置下方程没有稳定解。请将该方法的设置留空；如果有测站几乎重合，请增大“合并距离”（MERGE_DISTANCE）。</translation>
</message>
<message>
<source>The error bars are somewhat narrow: {share:.0%} of the leave-one-out residuals are within 1.96 σ, where 95% should be.</source>
<translation>误差棒略偏窄：{share:.0%} 的留一法残差在 1.96 σ 以内，而应为 95%。</translation>
</message>
<message>
<source>The error bars fail their check where the strain is greatest: {share:.0%} of the leave-one-out residuals there are within 1.96 σ, where 95% should be. Take the sigmas of the map's extremes as too small. Faults or volcanoes that the fit was not given may be why.</source>
<translation>误差棒在应变最大处未通过检验：该处 {share:.0%} 的留一法残差在 1.96 σ 以内，而应为 95%。应认为图中极值的中误差偏小。原因可能是未提供给拟合的断层或火山。</translation>
</message>
<message>
<source>The error bars fail their check: {share:.0%} of the leave-one-out residuals are within 1.96 σ, where 95% should be. Take the sigmas as too small.</source>
<translation>误差棒未通过检验：{share:.0%} 的留一法残差在 1.96 σ 以内，而应为 95%。应认为中误差偏小。</translation>
</message>
<message>
<source>The error bars pass their check, and are wider than these stations need.</source>
<translation>误差棒通过检验，且比这些测站所需的更宽。</translation>
</message>
<message>
<source>The error bars pass their check: {share:.0%} of the leave-one-out residuals are within 1.96 σ, and {strained:.0%} where the strain is greatest.</source>
<translation>误差棒通过检验：{share:.0%} 的留一法残差在 1.96 σ 以内，应变最大处为 {strained:.0%}。</translation>
</message>
<message>
<source>The events with their maps, and curves with 95% bands.</source>
<translation>各事件及其地图，以及带 95% 区间的曲线。</translation>
</message>
<message>
<source>The extent holds no station. Check 'Extent' (EXTENT) and its CRS. Across the date line, write 170,190 for 170°E to 170°W.</source>
<translation>范围内没有测站。请检查“范围”（EXTENT）及其 CRS。跨越日界线时，170°E 至 170°W 应写作 170,190。</translation>
</message>
<message>
<source>The extent must be west, east, south, north in degrees, and have an area.</source>
<translation>范围必须按西、东、南、北的顺序以度给出，并且面积不为零。</translation>
</message>
<message>
<source>The fastest of the {count} faults that have a resolved stretch (mm/yr)</source>
<translation>具有可分辨段的 {count} 条断层中最快者（mm/yr）</translation>
</message>
<message>
<source>The fault map did harm: {errors}. Check it, or leave it out.</source>
<translation>断层图使结果变差：{errors}。请检查它，或不使用它。</translation>
</message>
<message>
<source>The fault map helped: {errors}.</source>
<translation>断层图有帮助：{errors}。</translation>
</message>
<message>
<source>The fault map made no difference beyond chance: {errors}.</source>
<translation>断层图带来的差异未超出偶然：{errors}。</translation>
</message>
<message>
<source>The faults have no column '{name}' for '{role}'. Choose one of {columns}.</source>
<translation>断层中没有用于“{role}”的列“{name}”。请从 {columns} 中选择。</translation>
</message>
<message>
<source>The faults near the stations make {count:,.0f} sections, and the limit is {limit:,}. Select the faster or longer ones, or those of one catalogue, and give those as FAULTS.</source>
<translation>测站附近的断层共有 {count:,.0f} 段，而上限为 {limit:,}。请选择滑动较快或较长的断层，或仅选择一个目录中的断层，并将其作为 FAULTS。</translation>
</message>
<message>
<source>The field is forced to zero at the edge (EDGE), which invents strain of the opposite sign around the network. Use this only to see that effect.</source>
<translation>场在边界处被强制为零（EDGE），这会在观测网周围产生符号相反的虚假应变。请仅用于观察这一效应。</translation>
</message>
<message>
<source>The figure '{name}' still has the earlier run's axes and credit. Make it again.</source>
<translation>插图“{name}”的主应变轴和来源说明仍来自先前的运行。请重新制作。</translation>
</message>
<message>
<source>The file has no header that matches its {count} columns, and they fit no known format. Its first row is: {row}. Give 'Column order' (COLUMNS) in 'Import velocities', such as 'name lon lat ve vn' or 'lon lat ve vn se sn', or add a header.</source>
<translation>文件没有与其 {count} 列相符的表头，这些列也不符合任何已知格式。其第一行为：{row}。请在“导入速度”中指定“列顺序”（COLUMNS），例如“name lon lat ve vn”或“lon lat ve vn se sn”，或者添加表头。</translation>
</message>
<message>
<source>The file has no header, and its columns can be read in more than one way: {readings}. Give the right one as 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>文件没有表头，且各列有多种读法：{readings}。请在“导入速度”中将正确的一种指定为“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>The file has no header, so the order of its columns is a guess: '{order}', as in its first row, '{row}'. The numbers also allow: {others}. Give the order as 'Column order' (COLUMNS) in 'Import velocities', to correct or to confirm it.</source>
<translation>文件没有表头，因此列顺序是推测的：“{order}”，第一行为“{row}”。从数值看也可能是：{others}。请在“导入速度”中指定“列顺序”（COLUMNS）以更正或确认。</translation>
</message>
<message>
<source>The file has {count} columns, too few for {order}. Check 'Format' (FORMAT) and 'Column order' (COLUMNS).</source>
<translation>文件只有 {count} 列，不足以按 {order} 读取。请检查“格式”（FORMAT）和“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>The finest detail that the spline can hold. By default under the station spacing.</source>
<translation>样条所能表示的最小细节。默认小于测站间距。</translation>
</message>
<message>
<source>The first {shown} of {count} places, with 95% bands. Upright lines are the strongest events. A curve breaks where too few stations are near.</source>
<translation>{count} 个地点中的前 {shown} 个，带 95% 区间。竖线为最强的事件。附近测站太少时曲线中断。</translation>
</message>
<message>
<source>The fitted dilatation minus the divergence of the fitted velocities.</source>
<translation>拟合的面膨胀率减去拟合速度的散度。</translation>
</message>
<message>
<source>The format is recognised from the content: GMT psvelo, GLOBK, PBO/GAGE, NGL MIDAS, VISR, StrainTool, Strain_2D, SSC, SINEX, or any table or spreadsheet with a header. Several solutions of one station become one. The log names each row that cannot be used.</source>
<translation>根据内容识别格式：GMT psvelo、GLOBK、PBO/GAGE、NGL MIDAS、VISR、StrainTool、Strain_2D、SSC、SINEX，或任何带表头的表格或电子表格。同一测站的多个解合并为一个。日志会列出每个无法使用的行。</translation>
</message>
<message>
<source>The four curves with their error bands, and the stations.</source>
<translation>四条曲线及其误差带，以及测站。</translation>
</message>
<message>
<source>The frame '{frame}' needs {parameters}. Fill that in, or choose another 'Frame' (FRAME).</source>
<translation>参考框架“{frame}”需要 {parameters}。请填写，或另选“参考框架”（FRAME）。</translation>
</message>
<message>
<source>The frame is '{frame}', so these have no effect: {parameters}.</source>
<translation>参考框架为“{frame}”，因此以下参数不起作用：{parameters}。</translation>
</message>
<message>
<source>The frame's pole is at longitude {lon:.5f}°, latitude {lat:.5f}°, and its rate is {rate:.7f}°/Myr.</source>
<translation>该参考框架的欧拉极位于经度 {lon:.5f}°、纬度 {lat:.5f}°，旋转速率为 {rate:.7f}°/Myr。</translation>
</message>
<message>
<source>The geologic rates told the fit how much slip to expect, so the two are not quite independent. Opening is turned into slip down the dip where the map gives a dip under {dip:g}°.</source>
<translation>地质速率已作为预期滑动量用于拟合，因此两者并非完全独立。地图给出的倾角小于 {dip:g}° 时，拉张量换算为倾向滑动。</translation>
</message>
<message>
<source>The grid would have {columns:,.0f} × {rows:,.0f} cells, and the limit is {limit:,} in all. Raise 'Cell size' (CELL_SIZE), which is in the units of the output CRS, or shrink 'Extent' (EXTENT).</source>
<translation>格网将有 {columns:,.0f} × {rows:,.0f} 个像元，而总数上限为 {limit:,}。请增大“像元大小”（CELL_SIZE，以输出 CRS 的单位计），或缩小“范围”（EXTENT）。</translation>
</message>
<message>
<source>The header leaves room for doubt. Check that these columns were rightly taken: {columns}.</source>
<translation>表头的含义不够明确。请检查以下各列是否选取正确：{columns}。</translation>
</message>
<message>
<source>The input has more than {limit:,} stations, which is the limit. Select a region of it, and give that as the stations (INPUT).</source>
<translation>输入的测站数超过了上限 {limit:,}。请选择其中一个区域，将其作为测站（INPUT）。</translation>
</message>
<message>
<source>The input says that its velocities are in {stated}, but they were read as {unit}, as chosen under 'Units' (UNITS).</source>
<translation>输入数据注明其速度单位为 {stated}，但已按“单位”（UNITS）中所选的 {unit} 读取。</translation>
</message>
<message>
<source>The kernel with exponent 1 is a polynomial: it gives one even strain for the whole network, whatever δ (SMOOTHING) is, and its sigmas are those of that mean and not of each place.</source>
<translation>指数为 1 的核函数是多项式：无论 δ（SMOOTHING）取何值，它对整个测站网都只给出一个均匀应变，所得中误差是该平均值的中误差，而非各个位置的中误差。</translation>
</message>
<message>
<source>The largest residuals (mm/yr)</source>
<translation>最大的残差（mm/yr）</translation>
</message>
<message>
<source>The line of sight runs more north-south than east-west, which is rare. Check that EAST and NORTH are not swapped, and that HEADING is the direction of flight, in degrees.</source>
<translation>视线方向偏南北而非东西，这很少见。请检查 EAST 与 NORTH 是否互换，以及 HEADING 是否为以度表示的飞行方向。</translation>
</message>
<message>
<source>The map has only {columns} × {rows} cells, each about {km:,g} km across. {parameter} is in {unit}. Give a smaller size, or leave it empty.</source>
<translation>图中只有 {columns} × {rows} 个像元，每个宽约 {km:,g} km。{parameter} 的单位是{unit}。请给出更小的值，或留空。</translation>
</message>
<message>
<source>The marks are so close that 'Merge distance' (MERGE_DISTANCE) was lowered from its default to {distance:g} m. Any other value is taken as given.</source>
<translation>标志点非常密集，因此“合并距离”（MERGE_DISTANCE）已从默认值降为 {distance:g} m。其他任何值都会按原样采用。</translation>
</message>
<message>
<source>The mean error is the mean length of the error vectors, and the bias is the length of their mean. p is the chance of so large a gap to the winner between equally good methods. These errors are of velocity: a method that passes through every station can predict well and still map noise as strain.</source>
<translation>平均误差是误差矢量长度的平均值，偏差是误差矢量平均值的长度。p 是方法同样好时，与最佳方法出现如此大差距的概率。这些是速度的误差：严格通过每个测站的方法可能预测得很好，却仍把噪声绘成应变。</translation>
</message>
<message>
<source>The median resolved wavelength is {median:g} km. It is under {least:g} km in a tenth of the cells, and over {most:g} km in another tenth.</source>
<translation>可分辨波长的中位数为 {median:g} km。十分之一的像元小于 {least:g} km，另有十分之一大于 {most:g} km。</translation>
</message>
<message>
<source>The methods were fitted to {stations} stations and tested at {points} check points.</source>
<translation>各方法用 {stations} 个测站拟合，并在 {points} 个检核点上检验。</translation>
</message>
<message>
<source>The network covariance is limited to {limit:,} stations. Put the series of one region in a folder of their own, or choose another method.</source>
<translation>测站网协方差最多支持 {limit:,} 个测站。请将同一区域的序列单独放入一个文件夹，或另选方法。</translation>
</message>
<message>
<source>The network is so wide that the maps blur what is smaller than {km:.0f} km. For finer ones, put one region's series in a folder.</source>
<translation>测网范围很大，小于 {km:.0f} km 的特征在地图上会变模糊。如需更精细的地图，请只将一个区域的时间序列放入文件夹。</translation>
</message>
<message>
<source>The network was fitted in {count} overlapping tiles of {least} to {most} stations, which are blended smoothly. Each tile chose for itself the settings that were left empty.</source>
<translation>测站网分为 {count} 个相互重叠的分片拟合，每片含 {least} 至 {most} 个测站，各片之间平滑融合。留空的设置由各分片自行选择。</translation>
</message>
<message>
<source>The paper weights all stations equally. ABIC can choose between that and the sigmas.</source>
<translation>原文献对所有测站取等权。ABIC 可在等权和按中误差定权之间作出选择。</translation>
</message>
<message>
<source>The paper weights all stations equally. By default between that and the sigmas.</source>
<translation>论文对所有测站取等权。默认介于等权与按中误差定权之间。</translation>
</message>
<message>
<source>The place of the pole is poorly known, because the network is small or hardly moves. Use the rotation only near the stations.</source>
<translation>由于测站网较小或几乎不动，欧拉极的位置难以确定。请仅在测站附近使用该旋转。</translation>
</message>
<message>
<source>The plain line assumes no correlation in time, so its sigmas, and those of any strain made from them, are optimistic: often by five to ten times.</source>
<translation>简单线性拟合假定不存在时间相关性，因此它的中误差以及由此算得的应变的中误差都偏于乐观：往往只有实际的五分之一到十分之一。</translation>
</message>
<message>
<source>The plate's rotation is from the ITRF2014 plate motion model (Altamimi et al. 2017).</source>
<translation>板块旋转取自 ITRF2014 板块运动模型（Altamimi et al. 2017）。</translation>
</message>
<message>
<source>The points of the curves</source>
<translation>曲线上的各点</translation>
</message>
<message>
<source>The points show what the best rigid rotation leaves, so compare them with the curve that is less the rotation. The likelihood follows the differences between neighbours, so even that may miss them.</source>
<translation>各点表示扣除最佳刚性旋转后的剩余部分，因此应与扣除旋转的曲线比较。似然法依据的是邻近测站之间的差异，所以即使该曲线也可能偏离这些点。</translation>
</message>
<message>
<source>The points with every quantity, unmasked; 'supported' is the mask's verdict.</source>
<translation>各点及其所有量，不作掩膜；“supported”为掩膜的判定结果。</translation>
</message>
<message>
<source>The points with the rotation's velocity and its sigmas.</source>
<translation>各点及该旋转在其上的速度和中误差。</translation>
</message>
<message>
<source>The polygons of 'Stable area' (STABLE) hold {count} stations, and a frame needs at least 2. Enlarge them, or check their CRS.</source>
<translation>“稳定区域”（STABLE）的多边形内有 {count} 个测站，而参考框架至少需要 2 个。请扩大多边形，或检查其 CRS。</translation>
</message>
<message>
<source>The rate is in degrees per million years, anticlockwise about the pole. Residual arrows that point the same way over an area show that the stations are not one rigid plate.</source>
<translation>旋转速率的单位为度/百万年，绕欧拉极逆时针为正。如果某一区域的残差箭头指向一致，说明这些测站不属于同一刚性板块。</translation>
</message>
<message>
<source>The rate of change of area, exx + eyy. Contraction is negative.</source>
<translation>面积的变化率，即 exx + eyy。压缩为负。</translation>
</message>
<message>
<source>The residuals are {factor:.1f} times what the sigmas allow: the stations do not move as one rigid plate, or their sigmas are too small. The errors of the rotation were widened by that factor.</source>
<translation>残差是中误差所允许的 {factor:.1f} 倍：这些测站并非作为一个刚性板块运动，或者测站中误差偏小。旋转的误差已按该倍数放大。</translation>
</message>
<message>
<source>The rotation</source>
<translation>旋转</translation>
</message>
<message>
<source>The rotation is estimated together with the signal, by generalised least squares. Its errors allow for the signal, so they are wider than those of a rigid plate.</source>
<translation>旋转与信号通过广义最小二乘一并估计。其误差顾及了信号，因此大于按刚性板块求得的误差。</translation>
</message>
<message>
<source>The same bands as an estimator's full field, with sigmas of zero.</source>
<translation>波段与应变率算法的完整场相同，中误差为零。</translation>
</message>
<message>
<source>The series are in different reference frames: {frames}. A map of strain would show the difference between the frames as deformation. Use series of one frame.</source>
<translation>各序列处于不同的参考框架：{frames}。应变图会把框架之间的差异显示为形变。请使用同一框架下的序列。</translation>
</message>
<message>
<source>The series with their fits and steps, and those that were left out.</source>
<translation>各序列及其拟合结果和阶跃，以及未采用的序列。</translation>
</message>
<message>
<source>The shortest wavelength of strain that is recovered at half its size.</source>
<translation>能恢复一半幅度的最短应变波长。</translation>
</message>
<message>
<source>The sigma includes the noise of the station and the uncertainty of the prediction. Noise alone passes 3.5 at no more than one station in 500.</source>
<translation>中误差包含测站噪声和预测的不确定度。仅由噪声而超过 3.5 的测站不多于五百分之一。</translation>
</message>
<message>
<source>The sigmas of this method are formal: they carry the stations' stated errors through the fit and ignore misfit. They do not grow where the strain is far from uniform, as at a fault, or where the stated errors are too small.</source>
<translation>本方法的中误差为形式误差：仅通过拟合传播测站的给定误差，不考虑拟合差。在应变很不均匀之处（如断层），或给定误差偏小时，它们不会随之增大。</translation>
</message>
<message>
<source>The sign of track {name} may be reversed. {comparison} Check it.</source>
<translation>轨道 {name} 的符号可能相反。{comparison} 请检查。</translation>
</message>
<message>
<source>The six kernels: held-out residuals (mm/yr)</source>
<translation>六种核函数：留出残差（mm/yr）</translation>
</message>
<message>
<source>The six kernels: internal residuals (mm/yr)</source>
<translation>六种核函数：内符合残差（mm/yr）</translation>
</message>
<message>
<source>The solutions of {count} stations disagree by far more than their sigmas, so their means are doubtful: {names}.</source>
<translation>{count} 个测站各自的多个解之间的差异远大于中误差，因此其平均值可疑：{names}。</translation>
</message>
<message>
<source>The south of the right-lateral fault also creeps, by up to 14 mm/yr.</source>
<translation>右旋断层的南段同时蠕滑，最大 14 mm/yr。</translation>
</message>
<message>
<source>The standard deviation among the methods: of the tensor, of dilatation and of shear.</source>
<translation>各方法之间的标准差，分别针对张量、面膨胀率和剪应变率。</translation>
</message>
<message>
<source>The stations are dealt into this many groups, and each is held out in turn.</source>
<translation>将测站分成这么多组，依次留出每一组。</translation>
</message>
<message>
<source>The stations are too few for how far apart they lie. Add stations, or select one region.</source>
<translation>相对于测站之间的距离，测站数量太少。请增加测站，或只选择一个区域。</translation>
</message>
<message>
<source>The stations are too few to check the error bars.</source>
<translation>测站太少，无法检验误差棒。</translation>
</message>
<message>
<source>The stations as a whole differ from the map by {speed} mm/yr, so they seem to be in another reference frame. Give the stations that the map was made from.</source>
<translation>测站整体与图相差 {speed} mm/yr，似乎处于另一参考框架。请提供生成该图所用的测站。</translation>
</message>
<message>
<source>The stations have no usable sigmas, so {sigma:g} mm/yr is assumed for all. Uncertainties of methods that take sigmas as given rest on that guess.</source>
<translation>测站没有可用的中误差，因此全部假定为 {sigma:g} mm/yr。直接采用给定中误差的方法，其不确定度取决于这一假定。</translation>
</message>
<message>
<source>The stations have no usable sigmas. From the scatter between neighbours, they were given {least:g} to {most:g} mm.</source>
<translation>测站没有可用的中误差。根据相邻测站之间的离散程度，取为 {least:g} 至 {most:g} mm。</translation>
</message>
<message>
<source>The stations hold displacements, not rates. {what}</source>
<translation>测站的值是位移，而不是每年的量。{what}</translation>
</message>
<message>
<source>The stations lack vertical rates, so vertical motion is relative to most of the ground.</source>
<translation>测站没有垂直速率，因此垂直运动是相对于大部分地面的。</translation>
</message>
<message>
<source>The stations lie on one line, so the strain across it cannot be known. Add stations away from that line, or check the coordinate columns.</source>
<translation>测站位于一条直线上，无法确定垂直于该线的应变。请增加远离该线的测站，或检查坐标列。</translation>
</message>
<message>
<source>The stations make no triangles: they lie on one line or circle, or too few are spread over more than a hemisphere. Add stations, or select a region of them.</source>
<translation>测站无法构成三角形：它们位于同一直线或圆上，或者数量太少且分布超过一个半球。请增加测站，或选择其中一个区域。</translation>
</message>
<message>
<source>The stations span over half the Earth. Put one region's series in a folder.</source>
<translation>测站分布超过半个地球。请只将一个区域的时间序列放入文件夹。</translation>
</message>
<message>
<source>The stations that passed, with their attributes.</source>
<translation>附带其他属性。</translation>
</message>
<message>
<source>The stations used, with fitted velocities and residuals (observed − fitted).</source>
<translation>所用的测站，附拟合速度和残差（观测值 − 拟合值）。</translation>
</message>
<message>
<source>The swath is {width:g} km wide.</source>
<translation>剖面带宽 {width:g} km。</translation>
</message>
<message>
<source>The table must map names of columns to sequences that are equally long.</source>
<translation>表必须将列名映射到长度相同的序列。</translation>
</message>
<message>
<source>The tenth where the strain is greatest</source>
<translation>应变最大的十分之一</translation>
</message>
<message>
<source>The text is not Unicode, and was read as {page}.</source>
<translation>文本不是 Unicode 编码，已按 {page} 读取。</translation>
</message>
<message>
<source>The time over which a rate is averaged. By default it suits the strongest event.</source>
<translation>对速率取平均的时长。默认与最强的事件相适应。</translation>
</message>
<message>
<source>The totals of these zones lack a part that is masked or off the map: {zones}.</source>
<translation>以下区域的总量缺少被掩膜或位于图外的部分：{zones}。</translation>
</message>
<message>
<source>The unit '{unit}' is not understood. Convert the values to a usual one, such as mm, m/yr or ft/day, and name that in the header. If they are in another unit already, set UNITS.</source>
<translation>无法识别单位“{unit}”。请将数值换算为常用单位（如 mm、m/yr 或 ft/day），并在表头中注明。如果数值已是其他单位，请设置 UNITS。</translation>
</message>
<message>
<source>The unmasked triangles, with their stations and every quantity at their centres.</source>
<translation>未被掩膜的三角形，附其测站及中心处的所有量。</translation>
</message>
<message>
<source>The values seem to be offsets or displacements: the input gives no time for them. They were taken as the motion of one year. If they are displacements, choose their unit under 'Units' (UNITS).</source>
<translation>这些值似乎是偏移或位移：输入未给出时间。它们被当作一年的运动。如果它们是位移，请在“单位”（UNITS）中选择其单位。</translation>
</message>
<message>
<source>The vectors point down, from the satellite to the ground, and were turned round.</source>
<translation>向量朝下，由卫星指向地面，已将其反向。</translation>
</message>
<message>
<source>The velocity is taken out of each plot, so a good one lies level. Upright lines are steps. Far outliers are drawn at the edge.</source>
<translation>各图均已扣除速度，因此良好的序列呈水平状。竖线表示阶跃。偏离很远的异常值绘在边缘。</translation>
</message>
<message>
<source>The volcanoes and the sources are not of one run. Give that run's two outputs.</source>
<translation>火山与点源不是同一次运行的结果。请提供同一次运行的两个输出。</translation>
</message>
<message>
<source>The weight of roughness against misfit, in km². By default where ABIC is least.</source>
<translation>粗糙度相对于拟合差的权，单位为 km²。默认取使 ABIC 最小的值。</translation>
</message>
<message>
<source>The whole map gains {rate:.3g} N·m/yr.</source>
<translation>全图的地震矩积累率为 {rate:.3g} N·m/yr。</translation>
</message>
<message>
<source>The {role} is beyond ±{limit}° in {count} of {total} rows, such as {value:.10g} in {row}. Correct those rows, or check that longitude and latitude are not swapped and are in degrees. A table in a projected CRS must first be loaded as a point layer with that CRS.</source>
<translation>{total} 行中有 {count} 行的{role}超出 ±{limit}°，例如{row}中的 {value:.10g}。请更正这些行，或检查经纬度是否颠倒、是否以度为单位。采用投影 CRS 的表格须先以该 CRS 加载为点图层。</translation>
</message>
<message>
<source>There are fewer nodes than stations. The map shows no detail finer than the nodes, and its sigmas leave that error out: they are too narrow at faults and volcanoes.</source>
<translation>节点少于测站，结果图无法显示小于节点间距的细节，中误差也不包含这部分误差，因此在断层和火山处偏小。</translation>
</message>
<message>
<source>There are no stations. Check the input, and any filter or selection on it.</source>
<translation>没有测站。请检查输入，以及其上的过滤器或选择。</translation>
</message>
<message>
<source>There is no column '{name}' for the {role}. Choose one of {columns}.</source>
<translation>没有可作为{role}的列“{name}”。请从 {columns} 中选择。</translation>
</message>
<message>
<source>There is no correlated signal: once the trend is removed, neighbouring stations are no more alike than noise would make them. The network shows no strain beyond that trend, so do not read patterns into the map. Denser stations or longer records are needed.</source>
<translation>不存在相关信号：扣除趋势项后，邻近测站的相似程度不超过噪声所能造成的程度。测站网未显示出该趋势项以外的应变，请勿解读图中的图案。需要更密的测站或更长的观测记录。</translation>
</message>
<message>
<source>There would be axes at {count:,} nodes, and the limit is {limit:,}. Raise 'Cells between axes' (AXES_STEP), or leave it empty.</source>
<translation>将有 {count:,} 个节点绘制主应变轴，而上限为 {limit:,}。请增大“主应变轴间隔像元数”（AXES_STEP），或将其留空。</translation>
</message>
<message>
<source>There would be {dates:,} maps of {columns:,} × {rows:,} cells. A map needs 2 × 2, and the limit is {limit:,} in all. Change 'Cell size' (CELL_SIZE), 'Extent' (EXTENT) or INTERVAL.</source>
<translation>将有 {dates:,} 幅 {columns:,} × {rows:,} 像元的地图。每幅至少需要 2 × 2，总数上限为 {limit:,}。请更改“像元大小”(CELL_SIZE)、“范围”(EXTENT) 或 INTERVAL。</translation>
</message>
<message>
<source>These blocks have one station, which stands still in its own frame: {names}.</source>
<translation>以下块体只有一个测站，该测站在自身的参考框架中静止不动：{names}。</translation>
</message>
<message>
<source>These curves are for the {count} stations in the network's midst.</source>
<translation>这些曲线基于测站网中部的 {count} 个测站。</translation>
</message>
<message>
<source>These files are an earlier run's, and were left: {names}.</source>
<translation>以下文件来自先前的运行，已原样保留：{names}。</translation>
</message>
<message>
<source>These files state no coordinates, so they were worked out from the reference longitude, east and north: {names}.</source>
<translation>以下文件未给出坐标，已根据参考经度、东向和北向值推算：{names}。</translation>
</message>
<message>
<source>These series have several rows a day, which were averaged: {names}. If the rows are of different stations, name them in a column 'station'.</source>
<translation>以下序列每天有多行数据，已取平均：{names}。如果这些行属于不同测站，请在“station”列中注明测站名称。</translation>
</message>
<message>
<source>These series jump where no step is listed, and a step was put there: {jumps}. Slip that takes less than about five days looks the same.</source>
<translation>以下时间序列在未列出阶跃之处发生跳变，已在该处加入阶跃：{jumps}。持续不足约五天的滑移看起来与此相同。</translation>
</message>
<message>
<source>These series jump where no step is listed, which may bias their velocities: {jumps}. Add the dates to 'Steps' (STEPS), or choose dates that avoid them.</source>
<translation>以下序列在未列出阶跃之处发生跳变，可能使其速度产生偏差：{jumps}。请将这些日期加入“阶跃”（STEPS），或选择避开它们的日期范围。</translation>
</message>
<message>
<source>These series seem to be eastings and northings of a map projection: {names}. They were taken as true east and north. Grid north differs by up to a few degrees, which shows as false strain, so convert them to local east and north.</source>
<translation>以下序列似乎是地图投影的东坐标和北坐标：{names}。已将其视为真东和真北。坐标北与真北最多相差数度，会表现为虚假应变，请将其转换为站心东、北分量。</translation>
</message>
<message>
<source>These stations are too close to another, or to a line of others, to be the corner of a triangle: {names}. Raise 'Merge distance' (MERGE_DISTANCE) to merge close ones.</source>
<translation>以下测站离另一测站或其他测站的连线太近，无法作为三角形的顶点：{names}。请增大“合并距离”（MERGE_DISTANCE）以合并相近的测站。</translation>
</message>
<message>
<source>These stations lack a position or a velocity, or lie beyond latitude 90°: {names}. Correct or remove them.</source>
<translation>以下测站缺少位置或速度，或纬度超过 90°：{names}。请更正或删除。</translation>
</message>
<message>
<source>These stations match one and the same station of the covariance file (ERRORS): {names}. Remove the copies, or raise 'Merge distance' (MERGE_DISTANCE).</source>
<translation>以下测站对应于协方差文件（ERRORS）中的同一个测站：{names}。请删除重复项，或增大“合并距离”（MERGE_DISTANCE）。</translation>
</message>
<message>
<source>These stations were found in the names of their files: {names}.</source>
<translation>以下测站是从其文件名中找到的：{names}。</translation>
</message>
<message>
<source>These tables state no unit, and are taken to be in {unit}, judging by their size: {files}. If that is wrong, set 'Unit of tables' (UNITS).</source>
<translation>以下表格未注明单位，根据数值大小判定为 {unit}：{files}。如果有误，请设置“表格的单位”（UNITS）。</translation>
</message>
<message>
<source>These values repeat the run</source>
<translation>用这些值可重现本次运行</translation>
</message>
<message>
<source>These were computed from speed and azimuth, clockwise from north: {columns}.</source>
<translation>以下各项由速率和方位角（自北顺时针）算得：{columns}。</translation>
</message>
<message>
<source>These were computed from the geocentric columns: {columns}.</source>
<translation>以下各项由地心坐标分量列算得：{columns}。</translation>
</message>
<message>
<source>Thin triangles</source>
<translation>狭长三角形</translation>
</message>
<message>
<source>Thinner triangles are masked. By default up to 10°, or less where that would mask much of the map. 0 keeps every triangle, even those across empty ground.</source>
<translation>最小角小于此值的三角形将被掩膜。默认在图幅损失不大的前提下尽量取大，最大为 10。设为 0 则保留所有三角形，包括跨越无测站区的三角形。</translation>
</message>
<message>
<source>This QGIS cannot open mesh layers. Leave the maps (OUTPUT) out.</source>
<translation>此 QGIS 无法打开网格图层。请不要输出地图 (OUTPUT)。</translation>
</message>
<message>
<source>This covariance is too smooth to pass through every station: it misses one by {largest:.2g} mm/yr, and may swing widely between them. Choose the Matérn covariance or a shorter length (LENGTH), or switch off exact interpolation (EXACT).</source>
<translation>此协方差函数过于平滑，无法通过每个测站：与某一测站相差 {largest:.2g} mm/yr，且可能在测站之间大幅振荡。请选择 Matérn 协方差或更短的相关长度（LENGTH），或关闭精确插值（EXACT）。</translation>
</message>
<message>
<source>This field was fitted without faults. Give them to Adaptive(faults=…).</source>
<translation>该速度场拟合时未使用断层。请将断层传给 Adaptive(faults=…)。</translation>
</message>
<message>
<source>This is not a table: its lines are too long. Give a table with a row to a line.</source>
<translation>这不是表格：其文本行过长。请提供每条记录占一行的表格。</translation>
</message>
<message>
<source>This kernel needs a polynomial trend, which cannot be told from a rotation. The vector is the rotation that fits the stations best, and its errors are those of their noise alone.</source>
<translation>此核函数需要多项式趋势项，而该趋势项无法与旋转区分。所给矢量是对测站拟合最好的旋转，其误差仅来自测站的噪声。</translation>
</message>
<message>
<source>Those faults are taken as locked to {depth:g} km.</source>
<translation>这些断层按闭锁至 {depth:g} km 处理。</translation>
</message>
<message>
<source>Those faults are taken as vertical.</source>
<translation>这些断层按直立处理。</translation>
</message>
<message>
<source>Those faults go without one.</source>
<translation>这些断层不使用该值。</translation>
</message>
<message>
<source>Those faults may slip in any direction.</source>
<translation>这些断层可沿任意方向滑动。</translation>
</message>
<message>
<source>Tikhonov (Peng)</source>
<translation>Tikhonov（Peng）</translation>
</message>
<message>
<source>Tikhonov's smooths by damping the coefficients, Hardy's by using few nodes.</source>
<translation>Tikhonov 变体通过对系数施加阻尼来平滑，Hardy 变体则通过使用少量节点来平滑。</translation>
</message>
<message>
<source>Tikhonov's variant only. A larger one smooths more. By default by cross-validation.</source>
<translation>仅用于 Tikhonov 变体。值越大越平滑。默认由交叉验证确定。</translation>
</message>
<message>
<source>Tile at {lon:g}°, {lat:g}°</source>
<translation>位于 {lon:g}°, {lat:g}° 的分片</translation>
</message>
<message>
<source>Tisserand</source>
<translation>Tisserand</translation>
</message>
<message>
<source>Title</source>
<translation>标题</translation>
</message>
<message>
<source>To edit the figure, open '{name}' under Project &gt; Layouts.</source>
<translation>要编辑插图，请在“工程 &gt; 布局”中打开“{name}”。</translation>
</message>
<message>
<source>To the left (km)</source>
<translation>向左偏距（km）</translation>
</message>
<message>
<source>Too few stations: there are {count} at distinct places, and this method needs at least {minimum}. Add stations, or check the selection and 'Merge distance' (MERGE_DISTANCE).</source>
<translation>测站太少：位置互不相同的测站有 {count} 个，而本方法至少需要 {minimum} 个。请增加测站，或检查所选要素和“合并距离”（MERGE_DISTANCE）。</translation>
</message>
<message>
<source>Total weight</source>
<translation>总权</translation>
</message>
<message>
<source>Total weight W</source>
<translation>总权 W</translation>
</message>
<message>
<source>Towards (°)</source>
<translation>方位 (°)</translation>
</message>
<message>
<source>Towards the satellite</source>
<translation>朝向卫星</translation>
</message>
<message>
<source>Track</source>
<translation>轨道</translation>
</message>
<message>
<source>Track {name}</source>
<translation>轨道 {name}</translation>
</message>
<message>
<source>Track {name} could not be checked, since under {count} stations lie on it. Make sure that its rates are in mm/yr, and positive towards the satellite.</source>
<translation>轨道 {name} 上的测站少于 {count} 个，无法检查。请确认其速率单位为 mm/yr，且以朝向卫星为正。</translation>
</message>
<message>
<source>Track {name} has no pixel with a rate, a vector and a place in degrees. Check its columns.</source>
<translation>轨道 {name} 没有同时具有速率、向量和以度表示的位置的像素。请检查其各列。</translation>
</message>
<message>
<source>Track {name} has patches that step away from all around them. They were discounted as unwrapping errors. Cells in them: {count}.</source>
<translation>轨道 {name} 中有与四周存在阶跃的斑块，已作为解缠误差降权。其中的单元数：{count}。</translation>
</message>
<message>
<source>Track {name} lies too far from the stations, and was not used. Check its place and CRS.</source>
<translation>轨道 {name} 离测站太远，未被使用。请检查其位置和 CRS。</translation>
</message>
<message>
<source>Track {name} varies far less than the stations. Check that its unit is mm/yr.</source>
<translation>轨道 {name} 的变化远小于测站。请检查其单位是否为 mm/yr。</translation>
</message>
<message>
<source>Track {name} was compared with the stations. {comparison}</source>
<translation>已将轨道 {name} 与测站比较。{comparison}</translation>
</message>
<message>
<source>Track {name} was given twice, and is used once.</source>
<translation>轨道 {name} 被给出两次，只使用一次。</translation>
</message>
<message>
<source>Track {name} was left out, since its sign is reversed. {comparison} Import it with the other SIGN, and check its line of sight.</source>
<translation>轨道 {name} 的符号相反，已被排除。{comparison} 请用另一个 SIGN 导入，并检查其视线方向。</translation>
</message>
<message>
<source>Track {name} was left out, since its unit seems wrong: its rates vary by {spread:.2g} mm/yr, which is out of scale with the stations. Import it with the right 'Units' (UNITS).</source>
<translation>轨道 {name} 的单位似乎有误，已被排除：其速率变化幅度为 {spread:.2g} mm/yr，与测站的量级不符。请用正确的“单位”(UNITS) 导入。</translation>
</message>
<message>
<source>Track {name}: {pixels:,} pixels became {points:,} points, {spacing:.2g} km apart.</source>
<translation>轨道 {name}：{pixels:,} 个像素变为 {points:,} 个点，间距 {spacing:.2g} km。</translation>
</message>
<message>
<source>Transient events</source>
<translation>瞬态事件</translation>
</message>
<message>
<source>Transient events found: {count}.</source>
<translation>检测到的瞬态事件：{count} 个。</translation>
</message>
<message>
<source>Transient rates (nanostrain/yr, mm/yr)</source>
<translation>瞬态速率（纳应变/年，mm/yr）</translation>
</message>
<message>
<source>Transient strain at points</source>
<translation>点位处的瞬态应变</translation>
</message>
<message>
<source>Transient velocities on {date}</source>
<translation>{date} 的瞬态速度</translation>
</message>
<message>
<source>Travel (km)</source>
<translation>迁移距离 (km)</translation>
</message>
<message>
<source>Triangles</source>
<translation>三角形</translation>
</message>
<message>
<source>Triangles (nanostrain/yr)</source>
<translation>三角形（纳应变/年）</translation>
</message>
<message>
<source>Triangles across empty ground</source>
<translation>跨越空白区的三角形</translation>
</message>
<message>
<source>Triangles pass through every station, so all noise and every blunder becomes strain, most of all in small triangles. The sigmas carry the stated errors of the three corners and nothing else: where those are too small, so are these.</source>
<translation>三角形严格通过每个测站，因此所有噪声和粗差都会变成应变，小三角形中尤甚。中误差仅由三个顶点的给定误差传播而来：给定误差偏小时，这些中误差也偏小。</translation>
</message>
<message>
<source>True east and north</source>
<translation>真东和真北</translation>
</message>
<message>
<source>Turn on 'Processing' under Plugins &gt; Manage and Install Plugins.</source>
<translation>请在“插件 &gt; 管理并安装插件”中启用“Processing”（数据处理）。</translation>
</message>
<message>
<source>Turns a folder of daily positions into station velocities with their sigmas.</source>
<translation>由文件夹中的单日位置序列估计测站速度及相应的中误差。</translation>
</message>
<message>
<source>Turns a folder of daily positions into velocities, and maps strain rate with the recommended method.</source>
<translation>由文件夹中的单日位置序列估计速度，并用推荐方法绘制应变率图。</translation>
</message>
<message>
<source>Turns one track's raster of line-of-sight rates into points for the recommended method.</source>
<translation>将一条轨道的视线向速率栅格转换为供推荐方法使用的点。</translation>
</message>
<message>
<source>Turns strain rate into the rate at which seismic moment builds up, as a map and for zones.</source>
<translation>将应变率换算为地震矩的积累速率，给出分布图和各区域的总量。</translation>
</message>
<message>
<source>Turns the two components to the directions in which they are uncorrelated.</source>
<translation>将两个分量旋转到彼此不相关的方向上。</translation>
</message>
<message>
<source>Two are active, and one is not.</source>
<translation>两条是活动断层，一条不活动。</translation>
</message>
<message>
<source>Two lines at each node: red and outward for extension, blue and inward for contraction.</source>
<translation>每个节点两条线：红色向外表示拉张，蓝色向内表示压缩。</translation>
</message>
<message>
<source>Uncertainty of dilatation, 1σ</source>
<translation>面膨胀率的不确定度，1σ</translation>
</message>
<message>
<source>Uncertainty of shear, 1σ</source>
<translation>剪应变率的不确定度，1σ</translation>
</message>
<message>
<source>Uncertainty of vertical motion, 1σ</source>
<translation>垂直运动的不确定度，1σ</translation>
</message>
<message>
<source>Uncertainty, 1σ (nanostrain/yr)</source>
<translation>不确定度，1σ（纳应变/年）</translation>
</message>
<message>
<source>Unit</source>
<translation>单位</translation>
</message>
<message>
<source>Unit of tables</source>
<translation>表格的单位</translation>
</message>
<message>
<source>Units</source>
<translation>单位</translation>
</message>
<message>
<source>Unlisted jump</source>
<translation>未列出的跳变</translation>
</message>
<message>
<source>Unresolved, or E &lt; 2</source>
<translation>不可分辨，或 E &lt; 2</translation>
</message>
<message>
<source>Unseen</source>
<translation>无法探测</translation>
</message>
<message>
<source>Up sigma</source>
<translation>垂直标准差</translation>
</message>
<message>
<source>Up velocity</source>
<translation>垂直速度</translation>
</message>
<message>
<source>Value</source>
<translation>值</translation>
</message>
<message>
<source>Value of a cell</source>
<translation>像元的取值</translation>
</message>
<message>
<source>Variance, with noise</source>
<translation>方差（含噪声）</translation>
</message>
<message>
<source>Variant</source>
<translation>变体</translation>
</message>
<message>
<source>Velocities</source>
<translation>速度</translation>
</message>
<message>
<source>Velocities (mm/yr)</source>
<translation>速度（mm/yr）</translation>
</message>
<message>
<source>Velocities and their errors were turned from the grid of {crs} to true east and north, by up to {angle:.1f}°.</source>
<translation>速度及其误差已从 {crs} 的坐标轴方向转到真东和真北，最大转角 {angle:.1f}°。</translation>
</message>
<message>
<source>Velocities and their sigmas, in mm/yr</source>
<translation>速度及相应的中误差，单位为 mm/yr</translation>
</message>
<message>
<source>Velocities are in {unit}, as chosen.</source>
<translation>按所选设置，速度单位为 {unit}。</translation>
</message>
<message>
<source>Velocities are in {unit}, as the input says.</source>
<translation>按输入数据所注明，速度单位为 {unit}。</translation>
</message>
<message>
<source>Velocities are taken to be in {unit}, judging by their size.</source>
<translation>根据数值大小，判定速度单位为 {unit}。</translation>
</message>
<message>
<source>Velocities from time series</source>
<translation>由时间序列估计速度</translation>
</message>
<message>
<source>Velocities in the new frame (mm/yr)</source>
<translation>新参考框架下的速度（mm/yr）</translation>
</message>
<message>
<source>Velocities with noise of the stated sigmas.</source>
<translation>带有噪声的速度，噪声大小与给定中误差一致。</translation>
</message>
<message>
<source>Velocity across the line, positive to the left</source>
<translation>垂直于剖面线的速度，向左为正</translation>
</message>
<message>
<source>Velocity along the line, positive forwards</source>
<translation>平行于剖面线的速度，向前为正</translation>
</message>
<message>
<source>Velocity file</source>
<translation>速度文件</translation>
</message>
<message>
<source>Verdict</source>
<translation>结论</translation>
</message>
<message>
<source>Vertical motion</source>
<translation>垂直运动</translation>
</message>
<message>
<source>Vertical motion (mm/yr)</source>
<translation>垂直运动 (mm/yr)</translation>
</message>
<message>
<source>Vertical motion, up positive</source>
<translation>垂直运动，向上为正</translation>
</message>
<message>
<source>Volcanic sources (10⁶ m³/yr)</source>
<translation>火山点源（10⁶ m³/yr）</translation>
</message>
<message>
<source>Volcano</source>
<translation>火山</translation>
</message>
<message>
<source>Volcanoes</source>
<translation>火山</translation>
</message>
<message>
<source>Volcanoes ranked by E</source>
<translation>按 E 排序的火山</translation>
</message>
<message>
<source>Volcanoes without a place: rows {rows}.</source>
<translation>没有位置的火山：第 {rows} 行。</translation>
</message>
<message>
<source>Volcanoes, check points or new sites, for the output 'Strain at points'.</source>
<translation>火山、检核点或新站址，用于输出“点位处的应变”。</translation>
</message>
<message>
<source>Volume change (10⁶ m³/yr)</source>
<translation>体积变化（10⁶ m³/yr）</translation>
</message>
<message>
<source>Voronoi area</source>
<translation>Voronoi 面积</translation>
</message>
<message>
<source>Vx, Vy and Vz could be geocentric, or east, north and up. If they are geocentric, say so in a title or in their names, as in Vx_ECEF. If not, choose them with VE_FIELD and VN_FIELD, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>Vx、Vy 和 Vz 可能是地心坐标分量，也可能是东向、北向和垂向分量。如果是地心坐标分量，请在标题或列名中注明，如 Vx_ECEF。否则，请用 VE_FIELD 和 VN_FIELD 选择它们，或在“导入速度”中指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>Vx, Vy and Vz were taken as geocentric, since the motion is then nearly horizontal. If they are east, north and up, choose them with VE_FIELD and VN_FIELD, or give 'Column order' (COLUMNS) in 'Import velocities'.</source>
<translation>Vx、Vy 和 Vz 被当作地心坐标分量，因为这样运动才接近水平。如果它们是东向、北向和垂向分量，请用 VE_FIELD 和 VN_FIELD 选择它们，或在“导入速度”中指定“列顺序”（COLUMNS）。</translation>
</message>
<message>
<source>WINDOW is {window} days, but these series allow {most} at most. Lower it, or leave it empty.</source>
<translation>WINDOW 为 {window} 天，但这些时间序列最多允许 {most} 天。请减小该值或留空。</translation>
</message>
<message>
<source>Warnings</source>
<translation>警告</translation>
</message>
<message>
<source>Waves of strain were given to the fit without noise, with the smoothness and the weights that it learnt from the real velocities. It smooths most where those are smooth, so quiet ground shows long wavelengths even where the stations are close.</source>
<translation>保持由实际速度确定的平滑度和权重不变，将无噪声的应变波输入拟合。速度越平滑的地方平滑越强，因此变形微弱的地区即使测站密集，波长也较长。</translation>
</message>
<message>
<source>Weight</source>
<translation>权重</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>加权最小二乘</translation>
</message>
<message>
<source>What each block chose</source>
<translation>各块体选定的设置</translation>
</message>
<message>
<source>What each method chose for all the stations</source>
<translation>各方法使用全部测站时选定的设置</translation>
</message>
<message>
<source>What each tile chose</source>
<translation>各分片选定的设置</translation>
</message>
<message>
<source>What is left over should look like weather: patchy, and unlike from track to track. A line or a spot that several tracks share is motion too sharp for the fit.</source>
<translation>残差应当像天气一样：呈斑块状，且各轨道互不相同。多条轨道共有的线或斑点，是过于尖锐而无法拟合的运动。</translation>
</message>
<message>
<source>What is to stand still. Tisserand's frame leaves the whole network the least motion.</source>
<translation>以什么作为静止基准。Tisserand 参考框架使整个测站网的剩余运动最小。</translation>
</message>
<message>
<source>What the colours show. Dilatation and shear are veiled where they are not reliable.</source>
<translation>颜色所表示的量。面膨胀率和剪应变率在不可靠处加有遮罩。</translation>
</message>
<message>
<source>What the method found</source>
<translation>本方法得到的结果</translation>
</message>
<message>
<source>What the recommended method can explain is kept, and so are neighbours that agree with each other. Real motion that only one station sees, as on a landslide, looks like a blunder, so check the list.</source>
<translation>推荐方法能够解释的测站以及彼此一致的相邻测站都会保留。只有一个测站观测到的真实运动（如滑坡）看起来像粗差，请检查列表。</translation>
</message>
<message>
<source>What the {count} fullest tiles chose</source>
<translation>测站最多的 {count} 个分片选定的设置</translation>
</message>
<message>
<source>What to cite</source>
<translation>应引用的文献</translation>
</message>
<message>
<source>What was learnt of each track</source>
<translation>对每条轨道学习到的结果</translation>
</message>
<message>
<source>What was read and done</source>
<translation>读取的内容和所做的处理</translation>
</message>
<message>
<source>Width of the swath (km)</source>
<translation>剖面带宽度（km）</translation>
</message>
<message>
<source>Width of the tiles</source>
<translation>分片的宽度</translation>
</message>
<message>
<source>Window (days)</source>
<translation>时间窗（天）</translation>
</message>
<message>
<source>With D = {distance:g} km, no station has enough others within reach; they are about {spacing:.3g} km apart. Raise 'Smoothing distance' (DISTANCE), or leave it empty.</source>
<translation>D = {distance:g} km 时，没有一个测站在影响范围内有足够的其他测站；测站间距约为 {spacing:.3g} km。请增大“平滑距离”（DISTANCE），或将其留空。</translation>
</message>
<message>
<source>With a strain</source>
<translation>有应变值</translation>
</message>
<message>
<source>With the settings that each method chose</source>
<translation>采用各方法自行选定的设置时</translation>
</message>
<message>
<source>With their distance along and off the line, and their velocity along and across it.</source>
<translation>附其沿线距离和偏离剖面线的距离，以及平行和垂直于剖面线的速度。</translation>
</message>
<message>
<source>With their other attributes.</source>
<translation>附带其他属性。</translation>
</message>
<message>
<source>With δ = {smoothing:g} km, {nodes} kernels are too alike to be told apart. Lower δ (SMOOTHING) or 'Nodes' (NODES), or leave them empty.</source>
<translation>δ = {smoothing:g} km 时，{nodes} 个核函数过于相似，无法区分。请减小 δ（SMOOTHING）或“节点数”（NODES），或将它们留空。</translation>
</message>
<message>
<source>With λ = 0, {count} stations cannot determine {nodes} nodes. Raise λ (LAMBDA_E, LAMBDA_N) or lower 'Nodes' (NODES), or leave them empty.</source>
<translation>λ = 0 时，{count} 个测站无法确定 {nodes} 个节点。请增大 λ (LAMBDA_E, LAMBDA_N) 或减少节点数 (NODES)，或将它们留空。</translation>
</message>
<message>
<source>XML or JSON. If it is a point layer, give it to an algorithm as its input</source>
<translation>XML 或 JSON。如果它是点图层，请将其作为算法的输入</translation>
</message>
<message>
<source>Year</source>
<translation>年份</translation>
</message>
<message>
<source>Years</source>
<translation>年数</translation>
</message>
<message>
<source>Your own nodes, such as the best stations, instead of evenly spread ones.</source>
<translation>自选的节点（如最好的测站），用以代替均匀分布的节点。</translation>
</message>
<message>
<source>Zone</source>
<translation>区域</translation>
</message>
<message>
<source>Zone {number} has an edge that goes more than half way round the Earth. If it is meant to cross the date line, let its longitudes run past 180°.</source>
<translation>区域 {number} 有一条边绕地球超过半周。如果本意是跨越日界线，请让其经度延续到 180° 以上。</translation>
</message>
<message>
<source>Zones</source>
<translation>区域</translation>
</message>
<message>
<source>`columns` must map some of {roles} to names of columns.</source>
<translation>`columns` 必须将 {roles} 中的若干项映射到列名。</translation>
</message>
<message>
<source>`los` must be a list of tracks, from `read_tracks` or `Track.from_arrays`.</source>
<translation>`los` 必须是由 `read_tracks` 或 `Track.from_arrays` 得到的轨道列表。</translation>
</message>
<message>
<source>`{name}` must be what `{reader}` gives.</source>
<translation>`{name}` 必须是由 `{reader}` 得到的对象。</translation>
</message>
<message>
<source>a GIS layer, which can be given as 'Stations' (INPUT)</source>
<translation>GIS 图层，可作为“测站”（INPUT）输入</translation>
</message>
<message>
<source>a Git LFS pointer, left by an incomplete download</source>
<translation>下载不完整而留下的 Git LFS 指针</translation>
</message>
<message>
<source>a PDF document</source>
<translation>PDF 文档</translation>
</message>
<message>
<source>a binary file</source>
<translation>二进制文件</translation>
</message>
<message>
<source>a list of positions</source>
<translation>位置列表</translation>
</message>
<message>
<source>a list of steps, for 'Velocities from time series'</source>
<translation>阶跃列表，适用于“由时间序列估计速度”</translation>
</message>
<message>
<source>a netCDF or HDF grid</source>
<translation>netCDF 或 HDF 格网</translation>
</message>
<message>
<source>a spreadsheet or a zip archive</source>
<translation>电子表格或 zip 压缩包</translation>
</message>
<message>
<source>a spreadsheet or another Office document</source>
<translation>电子表格或其他 Office 文档</translation>
</message>
<message>
<source>a time series of positions, for 'Velocities from time series'</source>
<translation>位置时间序列，适用于“由时间序列估计速度”</translation>
</message>
<message>
<source>a web page, perhaps from a failed download</source>
<translation>网页，可能是下载失败所致</translation>
</message>
<message>
<source>abic, by knot spacing (km)</source>
<translation>abic，随节点间距（km）变化</translation>
</message>
<message>
<source>abic, by α² (km²)</source>
<translation>abic，随 α²（km²）变化</translation>
</message>
<message>
<source>an archive that needs unpacking</source>
<translation>需要解压的压缩包</translation>
</message>
<message>
<source>an image or a raster</source>
<translation>图像或栅格</translation>
</message>
<message>
<source>and {count} more</source>
<translation>另有 {count} 项</translation>
</message>
<message>
<source>block</source>
<translation>块体</translation>
</message>
<message>
<source>correlation</source>
<translation>相关系数</translation>
</message>
<message>
<source>east sigma</source>
<translation>东向中误差</translation>
</message>
<message>
<source>east velocity</source>
<translation>东向速度</translation>
</message>
<message>
<source>every station is a node.</source>
<translation>每个测站都是节点。</translation>
</message>
<message>
<source>it has no position</source>
<translation>没有位置</translation>
</message>
<message>
<source>it has no {role}</source>
<translation>没有{role}</translation>
</message>
<message>
<source>it has {count} values where {expected} are expected</source>
<translation>有 {count} 个值，而应有 {expected} 个</translation>
</message>
<message>
<source>it is commented out</source>
<translation>已被注释掉</translation>
</message>
<message>
<source>it is not part of a whole position line and the velocity line after it</source>
<translation>不属于由完整的位置行及其后的速度行组成的记录</translation>
</message>
<message>
<source>it sums up the other rows</source>
<translation>是其他行的汇总</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>latitude</source>
<translation>纬度</translation>
</message>
<message>
<source>latitude before longitude</source>
<translation>纬度在经度之前</translation>
</message>
<message>
<source>line {number}</source>
<translation>第 {number} 行</translation>
</message>
<message>
<source>longitude</source>
<translation>经度</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>mm/yr</source>
<translation>mm/yr</translation>
</message>
<message>
<source>nanostrain/yr</source>
<translation>纳应变/年</translation>
</message>
<message>
<source>no</source>
<translation>否</translation>
</message>
<message>
<source>no columns</source>
<translation>（没有任何列）</translation>
</message>
<message>
<source>no sheet was found in it</source>
<translation>其中未找到工作表</translation>
</message>
<message>
<source>north before east</source>
<translation>北向在东向之前</translation>
</message>
<message>
<source>north sigma</source>
<translation>北向中误差</translation>
</message>
<message>
<source>north velocity</source>
<translation>北向速度</translation>
</message>
<message>
<source>only Hardy's form has a smoothing factor.</source>
<translation>只有 Hardy 形式才有平滑因子。</translation>
</message>
<message>
<source>plain text without columns</source>
<translation>不分列的纯文本</translation>
</message>
<message>
<source>row {number}</source>
<translation>第 {number} 条记录</translation>
</message>
<message>
<source>shen, by D (km)</source>
<translation>shen，随 D（km）变化</translation>
</message>
<message>
<source>shen, by W</source>
<translation>shen，随 W 变化</translation>
</message>
<message>
<source>station name</source>
<translation>测站名称</translation>
</message>
<message>
<source>strain rates computed by VISR</source>
<translation>VISR 计算的应变率</translation>
</message>
<message>
<source>the Legendre covariance has no length.</source>
<translation>勒让德协方差没有相关长度。</translation>
</message>
<message>
<source>the mean error of adaptive is {mapped:.3g} mm/yr with it, and {plain:.3g} without (p = {p:.2g})</source>
<translation>adaptive 的平均误差在使用时为 {mapped:.3g} mm/yr，不使用时为 {plain:.3g}（p = {p:.2g}）</translation>
</message>
<message>
<source>unnamed ones</source>
<translation>未命名的波段</translation>
</message>
<message>
<source>up sigma</source>
<translation>垂向中误差</translation>
</message>
<message>
<source>up velocity</source>
<translation>垂向速度</translation>
</message>
<message>
<source>value</source>
<translation>值</translation>
</message>
<message>
<source>velocities&gt;displacements;velocity&gt;displacement;speed&gt;displacement;strain rates&gt;strains;strain rate&gt;strain;strain-rate&gt;strain;moment rate&gt;moment;principal rates&gt;principal strains;reliable rate&gt;reliable strain;rate of rotation&gt;rotation;rate, anticlockwise&gt;angle, anticlockwise;its rate&gt;its angle;vertical rate&gt;vertical displacement;rate of volume&gt;volume</source>
<translation>/年&gt;;应变率&gt;应变;膨胀率&gt;膨胀;地震矩率&gt;地震矩;旋转速率&gt;旋转角;体积变化率&gt;体积变化;速度&gt;位移;速率&gt;位移</translation>
</message>
<message>
<source>yes</source>
<translation>是</translation>
</message>
<message>
<source>{block} has no values. {reason}</source>
<translation>{block} 没有值。{reason}</translation>
</message>
<message>
<source>{count:,} cells would be squeezed to nothing, and have no value. Lower 'Years' (YEARS), or check the field's units.</source>
<translation>有 {count:,} 个像元会被压缩至消失，因而没有值。请减小“年数”（YEARS），或检查场的单位。</translation>
</message>
<message>
<source>{count:,} of {total:,} rows of {name} lack a place, a rate or a unit vector, and were skipped.</source>
<translation>{name} 的 {total:,} 行中有 {count:,} 行缺少位置、速率或单位向量，已跳过。</translation>
</message>
<message>
<source>{count:,} pixels whose vector is not of unit length were dropped.</source>
<translation>已舍弃 {count:,} 个向量不是单位长度的像素。</translation>
</message>
<message>
<source>{count:,} stations of {name} were fitted, with residuals of {rms:g} mm/yr (RMS).</source>
<translation>拟合了 {name} 的 {count:,} 个测站，残差为 {rms:g} mm/yr（RMS）。</translation>
</message>
<message>
<source>{count} correlations of ±1 or beyond were taken as 0.</source>
<translation>{count} 个达到或超出 ±1 的相关系数已按 0 处理。</translation>
</message>
<message>
<source>{count} fault sections lie between blocks, which are fitted apart, so they get no rates. Leave 'Block' (BLOCK_FIELD) empty: the faults make the steps.</source>
<translation>{count} 个断层段位于分别拟合的块体之间，因此没有速率。请将“块体”（BLOCK_FIELD）留空：阶跃由断层表示。</translation>
</message>
<message>
<source>{count} features of {parameter} are not at one valid point. They are kept, without values.</source>
<translation>{parameter} 中有 {count} 个要素不是单个有效的点。它们已被保留，但没有值。</translation>
</message>
<message>
<source>{count} more lines are in the output layer. Select them to plot them.</source>
<translation>输出图层中另有 {count} 条剖面线。选中它们即可绘图。</translation>
</message>
<message>
<source>{count} of NODE_POINTS are repeated or far from the stations, and were left out.</source>
<translation>NODE_POINTS 中有 {count} 个重复或远离测站，已被略去。</translation>
</message>
<message>
<source>{count} of {total} points are off the map or masked, and have no value.</source>
<translation>{total} 个点中有 {count} 个位于图外或被掩膜，没有值。</translation>
</message>
<message>
<source>{count} of {total} rows were skipped. {rows}</source>
<translation>{total} 行中有 {count} 行被跳过。{rows}</translation>
</message>
<message>
<source>{count} of {total} stations disagree with their neighbours so much that their weight fell under {limit:g}. Each is a blunder, or feels a motion too local for the network to map. The output 'Station residuals' (STATIONS) has every weight.</source>
<translation>{total} 个测站中有 {count} 个与邻近测站严重不符，其权已降到 {limit:g} 以下。这些测站或含粗差，或受到测站网无法分辨的局部运动的影响。输出“测站残差”（STATIONS）中含有所有测站的权。</translation>
</message>
<message>
<source>{count} rows were further solutions of a station at the same place, and were merged into it, leaving {left} stations.</source>
<translation>{count} 行是同一位置上同一测站的其他解，已并入该测站，剩余 {left} 个测站。</translation>
</message>
<message>
<source>{count} rows within {distance:g} m of another were merged into it, leaving {left} stations.</source>
<translation>{count} 行与另一行相距不超过 {distance:g} m，已与之合并，剩余 {left} 个测站。</translation>
</message>
<message>
<source>{count} segments are off the map or masked, and have no value.</source>
<translation>{count} 个断层段位于图外或被掩膜，没有值。</translation>
</message>
<message>
<source>{count} solutions have a sigma that was rounded to zero. Half the last digit was taken for it.</source>
<translation>{count} 个解的中误差被舍入为零。已取末位的一半作为其值。</translation>
</message>
<message>
<source>{count} stations are also check points, and were left out of the fits: {names}.</source>
<translation>{count} 个测站同时也是检核点，未参与拟合：{names}。</translation>
</message>
<message>
<source>{count} stations cannot weigh {total:g} together, so the map shows one even strain. Lower 'Total weight' (TOTAL_WEIGHT), or leave it empty.</source>
<translation>{count} 个测站的权之和无法达到 {total:g}，因此图中只显示一个均匀应变。请减小“总权”（TOTAL_WEIGHT），或将其留空。</translation>
</message>
<message>
<source>{count} stations do not move with the rest, and were given no weight: {names}.</source>
<translation>{count} 个测站不随其余测站一起运动，其权已设为零：{names}。</translation>
</message>
<message>
<source>{count} stations have a sigma that is absent, zero or too small to believe, and were given the median, {sigma:.3g} mm/yr: {names}.</source>
<translation>{count} 个测站的中误差缺失、为零或小得不可信，已改用中位数 {sigma:.3g} mm/yr：{names}。</translation>
</message>
<message>
<source>{count} stations have an offset.</source>
<translation>{count} 个测站得到了偏移。</translation>
</message>
<message>
<source>{count} stations have too few others around them to be tested, and were kept: {names}.</source>
<translation>{count} 个测站周围的测站太少，无法检验，已予保留：{names}。</translation>
</message>
<message>
<source>{count} stations rotate about longitude {lon:.3f}°, latitude {lat:.3f}° at {rate:.4f}°/Myr, with χ² per degree of freedom of {misfit:.3g}.</source>
<translation>{count} 个测站绕经度 {lon:.3f}°、纬度 {lat:.3f}° 以 {rate:.4f}°/Myr 的速率旋转，每自由度 χ² 为 {misfit:.3g}。</translation>
</message>
<message>
<source>{count} stations, from {first} to {last}. Rates are means over {window:g} days, every {interval} days. A station's rate scatters by {noise:.3g} mm/yr.</source>
<translation>{count} 个测站，自 {first} 至 {last}。速率为 {window:g} 天的平均值，每 {interval} 天一个。测站速率的离散度为 {noise:.3g} mm/yr。</translation>
</message>
<message>
<source>{count} up sigmas are negative, and were left empty.</source>
<translation>{count} 个垂向中误差为负，已留空。</translation>
</message>
<message>
<source>{covariance}, as used</source>
<translation>{covariance}（实际采用）</translation>
</message>
<message>
<source>{end} is before {start}. Swap them.</source>
<translation>{end} 早于 {start}。请将二者对调。</translation>
</message>
<message>
<source>{file} (STEPS) names none of the stations.</source>
<translation>{file}（STEPS）中未列出这些测站中的任何一个。</translation>
</message>
<message>
<source>{file} gives more than one place for these names, so none is taken: {names}.</source>
<translation>{file} 为以下名称给出了多个位置，因此均不采用：{names}。</translation>
</message>
<message>
<source>{file} holds as much or more of this station.</source>
<translation>{file} 中该测站的数据同样多或更多。</translation>
</message>
<message>
<source>{file}: these lines cannot be read and were left out: {lines}.</source>
<translation>{file}：以下各行无法读取，已略去：{lines}。</translation>
</message>
<message>
<source>{first} and {second} would be written to the same file. Give each its own.</source>
<translation>{first} 和 {second} 将写入同一个文件。请分别指定不同的文件。</translation>
</message>
<message>
<source>{form} (used)</source>
<translation>{form}（已采用）</translation>
</message>
<message>
<source>{kernel} (used)</source>
<translation>{kernel}（已采用）</translation>
</message>
<message>
<source>{length:.1f} km, from {start} to {end} (longitude, latitude).</source>
<translation>长 {length:.1f} km，从 {start} 到 {end}（经度，纬度）。</translation>
</message>
<message>
<source>{method} is not ranked. {reason}</source>
<translation>{method} 未参与排名。{reason}</translation>
</message>
<message>
<source>{method} predicts held-out stations best, with a mean error of {error:.3g} mm/yr.</source>
<translation>{method} 对留出测站的预测最好，平均误差为 {error:.3g} mm/yr。</translation>
</message>
<message>
<source>{method}, at held-out stations</source>
<translation>{method}，在留出测站上</translation>
</message>
<message>
<source>{method}: {count} stations have a velocity, from the days between {first} and {last}.</source>
<translation>{method}：根据 {first} 至 {last} 的数据，得到了 {count} 个测站的速度。</translation>
</message>
<message>
<source>{name} (in a figure)</source>
<translation>{name}（用于图件）</translation>
</message>
<message>
<source>{name} ({parameter}) cannot be used. {reason}</source>
<translation>无法使用 {name}（{parameter}）。{reason}</translation>
</message>
<message>
<source>{name} cannot be read as GeoJSON. Export the faults to that format, in EPSG:4326.</source>
<translation>无法将 {name} 作为 GeoJSON 读取。请以 EPSG:4326 将断层导出为该格式。</translation>
</message>
<message>
<source>{name} cannot be read as a spreadsheet: {reason}. Save the table as CSV.</source>
<translation>无法将 {name} 作为电子表格读取：{reason}。请将表格另存为 CSV。</translation>
</message>
<message>
<source>{name} cannot be read: {reason}. Check the path and the file.</source>
<translation>无法读取 {name}：{reason}。请检查路径和文件。</translation>
</message>
<message>
<source>{name} cannot hold a CRS that has no EPSG code. Use .gpkg.</source>
<translation>{name} 无法保存没有 EPSG 代码的 CRS。请使用 .gpkg。</translation>
</message>
<message>
<source>{name} cannot hold maps through time. Use .nc.</source>
<translation>{name} 无法保存随时间变化的地图。请使用 .nc。</translation>
</message>
<message>
<source>{name} could not be written. Check the free space on the disk, or choose another folder or format. No output was kept. {reason}</source>
<translation>无法写入 {name}。请检查磁盘剩余空间，或另选文件夹或格式。未保留任何输出。{reason}</translation>
</message>
<message>
<source>{name} has no CRS or no position. Assign them, or make it anew.</source>
<translation>{name} 没有 CRS 或位置信息。请为其指定，或重新生成。</translation>
</message>
<message>
<source>{name} has no effect: {reason}</source>
<translation>{name} 不起作用：{reason}</translation>
</message>
<message>
<source>{name} has no point on the map.</source>
<translation>{name} 没有位于图内的点。</translation>
</message>
<message>
<source>{name} has no rows in the format {format}. Check the file, and 'Format' (FORMAT).</source>
<translation>{name} 中没有 {format} 格式的行。请检查文件和“格式”（FORMAT）。</translation>
</message>
<message>
<source>{name} has no rows of data. Check that it is the right file.</source>
<translation>{name} 中没有数据行。请检查文件是否正确。</translation>
</message>
<message>
<source>{name} has no usable {estimates}</source>
<translation>{name} 没有可用的 {estimates}</translation>
</message>
<message>
<source>{name} has no value to draw.</source>
<translation>{name} 没有可绘制的值。</translation>
</message>
<message>
<source>{name} has no value within {parameter}. Check the extent and its CRS, or leave it empty.</source>
<translation>{name} 在 {parameter} 内没有值。请检查范围及其 CRS，或留空。</translation>
</message>
<message>
<source>{name} has no velocities: in an SSC file, a line of them follows each line of positions. Give a multi-year solution.</source>
<translation>{name} 中没有速度：在 SSC 文件中，每个位置行之后应有一个速度行。请提供多年解。</translation>
</message>
<message>
<source>{name} holds no files of series. Choose the folder that they are in: folders inside it are not searched.</source>
<translation>{name} 中没有时间序列文件。请选择这些文件所在的文件夹：不会搜索子文件夹。</translation>
</message>
<message>
<source>{name} holds no line-of-sight rates: it lacks the columns {missing}, and has {found}. Give the output of 'Import InSAR', or a table of EGMS's Basic or Calibrated product.</source>
<translation>{name} 不含视线向速率：缺少列 {missing}，现有 {found}。请给出“导入 InSAR”的输出，或 EGMS 的 Basic 或 Calibrated 产品的表格。</translation>
</message>
<message>
<source>{name} holds several velocity solutions, at lines {lines}, which may be in different frames. Copy the one that you want into a file of its own.</source>
<translation>{name} 含有多个速度解（行号：{lines}），它们可能处于不同的参考框架。请将所需的解复制到单独的文件中。</translation>
</message>
<message>
<source>{name} holds {size:,.0f} MB, and the limit is {limit:,.0f} MB. Check that it is the right file, or cut it down to the stations that you need.</source>
<translation>{name} 的大小为 {size:,.0f} MB，而上限为 {limit:,.0f} MB。请检查文件是否正确，或只保留所需的测站。</translation>
</message>
<message>
<source>{name} is GLOBK output with positions but no velocities: it has no 'SUMMARY VELOCITY ESTIMATES'. Give the output of a run that estimates velocities.</source>
<translation>{name} 是只有位置而没有速度的 GLOBK 输出：其中没有“SUMMARY VELOCITY ESTIMATES”。请提供估计了速度的解算输出。</translation>
</message>
<message>
<source>{name} is a SINEX file with no velocities (VELX, VELY, VELZ), such as a daily or weekly solution of positions. Give a multi-year solution.</source>
<translation>{name} 是不含速度（VELX、VELY、VELZ）的 SINEX 文件，例如位置的单日解或周解。请提供多年解。</translation>
</message>
<message>
<source>{name} is a folder. Choose a file in it.</source>
<translation>{name} 是文件夹。请选择其中的文件。</translation>
</message>
<message>
<source>{name} is an older field without {bands}, so they are taken as zero. That changes only the sigmas, and only of a large deformation or of a direction.</source>
<translation>{name} 是不含 {bands} 的旧版场，因此将它们取为零。这只影响中误差，且仅限于大变形或方向的中误差。</translation>
</message>
<message>
<source>{name} is damaged and cannot be read. Make it anew.</source>
<translation>{name} 已损坏，无法读取。请重新生成。</translation>
</message>
<message>
<source>{name} is empty. Check that it is the right file.</source>
<translation>{name} 为空。请检查文件是否正确。</translation>
</message>
<message>
<source>{name} is in the older MIDAS format of 24 columns, which has no coordinates. Give a current MIDAS file, or add latitude, longitude and height at the end of each row.</source>
<translation>{name} 采用旧版 24 列 MIDAS 格式，不含坐标。请提供现行格式的 MIDAS 文件，或在每行末尾添加纬度、经度和高程。</translation>
</message>
<message>
<source>{name} is left out. {reason}</source>
<translation>未采用 {name}。{reason}</translation>
</message>
<message>
<source>{name} is left out: the figure draws its own axes.</source>
<translation>已略去 {name}：插图会绘制自己的主应变轴。</translation>
</message>
<message>
<source>{name} is no format for a figure. Use .pdf, .svg or .png.</source>
<translation>{name} 不是插图格式。请使用 .pdf、.svg 或 .png。</translation>
</message>
<message>
<source>{name} is no known vector format. Use .gpkg, for one.</source>
<translation>{name} 不是已知的矢量格式。可使用 .gpkg 等格式。</translation>
</message>
<message>
<source>{name} is no raster format that can hold these values. Use .tif.</source>
<translation>{name} 不是能保存这些值的栅格格式。请使用 .tif。</translation>
</message>
<message>
<source>{name} is not a FIELD raster: it has no bands named {needed}, only {found}. Run a strain-rate method with its FIELD output turned on, and give that raster.</source>
<translation>{name} 不是 FIELD 栅格：它没有名为 {needed} 的波段，只有 {found}。请启用 FIELD 输出并运行某个应变率方法，然后提供该栅格。</translation>
</message>
<message>
<source>{name} is not a covariance file, or is damaged. ERRORS takes the file that 'Velocities from time series' writes with the method 'Plain line with network covariance'.</source>
<translation>{name} 不是协方差文件，或已损坏。ERRORS 需要的是“由时间序列估计速度”采用“简单线性拟合（含测站网协方差）”方法时生成的同名输出文件。</translation>
</message>
<message>
<source>{name} is not a file of velocities. It seems to be {kind}.</source>
<translation>{name} 不是速度文件。它似乎是{kind}。</translation>
</message>
<message>
<source>{name} is not a folder. Choose the folder that holds the series.</source>
<translation>{name} 不是文件夹。请选择存放时间序列的文件夹。</translation>
</message>
<message>
<source>{name} is not text: it seems to be {kind}. Give a text file, such as a table saved as CSV.</source>
<translation>{name} 不是文本：它似乎是{kind}。请提供文本文件，例如另存为 CSV 的表格。</translation>
</message>
<message>
<source>{name} is {value:g} km, but the stations are about {spacing:.3g} km apart and span {width:.0f} km, so the map may be meaningless. Check the unit, or leave it empty.</source>
<translation>{name} 为 {value:g} km，但测站间距约为 {spacing:.3g} km，测网跨度为 {width:.0f} km，因此结果图可能没有意义。请检查单位，或将其留空。</translation>
</message>
<message>
<source>{name} is {value:g} km, which is no distance between stations. Leave it empty to have it chosen.</source>
<translation>{name} 为 {value:g} km，不是合理的测站间距离。留空则自动选择。</translation>
</message>
<message>
<source>{name} is {value:g}, but must be a positive number. Leave it empty to have it chosen.</source>
<translation>{name} 为 {value:g}，但必须是正数。留空则自动选择。</translation>
</message>
<message>
<source>{name} lacks the bands {bands}, so some sigmas are left empty.</source>
<translation>{name} 缺少波段 {bands}，因此部分中误差留空。</translation>
</message>
<message>
<source>{name} seems to be {kind}. {message}</source>
<translation>{name} 似乎是{kind}。{message}</translation>
</message>
<message>
<source>{name}, east: {rate:.2f} ± {sigma:.2f} mm/yr</source>
<translation>{name}，东向：{rate:.2f} ± {sigma:.2f} mm/yr</translation>
</message>
<message>
<source>{name}, north: {rate:.2f} ± {sigma:.2f} mm/yr</source>
<translation>{name}，北向：{rate:.2f} ± {sigma:.2f} mm/yr</translation>
</message>
<message>
<source>{output} has no style, because {file} holds that of {other}. Give it another name.</source>
<translation>{output} 没有样式，因为 {file} 保存的是 {other} 的样式。请改用其他名称。</translation>
</message>
<message>
<source>{output} is empty: it needs two methods that map strain.</source>
<translation>{output} 为空：它需要两种能绘制应变图的方法。</translation>
</message>
<message>
<source>{output} would overwrite {input}. Choose another file for it.</source>
<translation>{output} 会覆盖 {input}。请为其另选文件。</translation>
</message>
<message>
<source>{parameter} ({size} pixels) differs in size or place from {velocity} ({own} pixels). Give rasters of one track, or align them first, as with 'Warp (reproject)'.</source>
<translation>{parameter}（{size} 像素）与 {velocity}（{own} 像素）的大小或位置不同。请给出同一轨道的栅格，或先用“变形（重投影）”等工具对齐。</translation>
</message>
<message>
<source>{parameter} cannot be 0. Leave it empty to have it chosen.</source>
<translation>{parameter} 不能为 0。留空则自动选择。</translation>
</message>
<message>
<source>{parameter} cannot be made: no track could be used, and too few stations that span an area have a vertical rate. {warnings}</source>
<translation>无法生成 {parameter}：没有可用的轨道，且具有垂直速率并成面分布的测站太少。{warnings}</translation>
</message>
<message>
<source>{parameter} cannot be {value}. Give a number within its range, or leave it empty.</source>
<translation>{parameter} 不能为 {value}。请输入其取值范围内的数，或将其留空。</translation>
</message>
<message>
<source>{parameter} cannot be {value}: it was not found, or is of the wrong kind. Check the path or value.</source>
<translation>{parameter} 不能为 {value}：未找到，或类型不正确。请检查路径或取值。</translation>
</message>
<message>
<source>{parameter} could not be opened as a layer: {value}. Check the path and the kind of file.</source>
<translation>无法将 {parameter} 作为图层打开：{value}。请检查路径和文件类型。</translation>
</message>
<message>
<source>{parameter} could not be opened as a raster: {value}. Check the path and the kind of file.</source>
<translation>无法将 {parameter} 作为栅格打开：{value}。请检查路径和文件类型。</translation>
</message>
<message>
<source>{parameter} has no CRS, and its coordinates are not degrees. Set the layer's CRS.</source>
<translation>{parameter} 没有 CRS，且其坐标不是以度为单位。请设置图层的 CRS。</translation>
</message>
<message>
<source>{parameter} has no CRS. Assign one in the layer's properties.</source>
<translation>{parameter} 没有 CRS。请在图层属性中指定。</translation>
</message>
<message>
<source>{parameter} has no CRS. It is taken to be in degrees.</source>
<translation>{parameter} 没有 CRS。已假定其单位为度。</translation>
</message>
<message>
<source>{parameter} has no area. Give it as west,east,south,north, or leave it empty.</source>
<translation>{parameter} 的面积为零。请按 西,东,南,北 的顺序给出，或将其留空。</translation>
</message>
<message>
<source>{parameter} has several bands. The first was read.</source>
<translation>{parameter} 有多个波段。已读取第一个。</translation>
</message>
<message>
<source>{parameter} holds lines or polygons, but must hold points. Choose a point layer or a table.</source>
<translation>{parameter} 包含线或多边形，但必须是点。请选择点图层或表格。</translation>
</message>
<message>
<source>{parameter} holds no lines. Check the layer and its selection.</source>
<translation>{parameter} 中没有线。请检查图层及其所选要素。</translation>
</message>
<message>
<source>{parameter} holds no polygons. Check the layer and its selection.</source>
<translation>{parameter} 中没有多边形。请检查图层及其所选要素。</translation>
</message>
<message>
<source>{parameter} is '{value}', which is no date. Write it as 2015-12-31, or as a decimal year.</source>
<translation>{parameter} 为“{value}”，不是日期。请写成 2015-12-31 的形式或小数年。</translation>
</message>
<message>
<source>{parameter} is needed, but was left empty.</source>
<translation>{parameter} 为必填项，但未填写。</translation>
</message>
<message>
<source>{parameter} is no known CRS: {value}. Give a code such as EPSG:4326, or leave it empty.</source>
<translation>{parameter} 不是已知的 CRS：{value}。请给出 EPSG:4326 之类的代码，或将其留空。</translation>
</message>
<message>
<source>{parameter} is not on the Earth. Give it as west,east,south,north [EPSG:code], with the CRS that its numbers are in.</source>
<translation>{parameter} 不在地球上。请按 西,东,南,北 [EPSG:代码] 的形式给出，并注明这些数值所用的 CRS。</translation>
</message>
<message>
<source>{parameter} is wholly off the map, or in its masked part. {name} covers about longitudes {west:.0f}° to {east:.0f}° and latitudes {south:.0f}° to {north:.0f}°. Check the layer and its CRS.</source>
<translation>{parameter} 完全位于图外或被掩膜的部分。{name} 大致覆盖经度 {west:.0f}° 至 {east:.0f}°、纬度 {south:.0f}° 至 {north:.0f}°。请检查图层及其 CRS。</translation>
</message>
<message>
<source>{parameter} is {value}, but must be a number {bounds}.</source>
<translation>{parameter} 为 {value}，但必须是 {bounds} 的数。</translation>
</message>
<message>
<source>{parameter} is {value}, but must be among {options}.</source>
<translation>{parameter} 为 {value}，但必须取自 {options}。</translation>
</message>
<message>
<source>{parameter} lacks the fields {names}. Give the output of 'Strain on faults' alone, or 'Strain at points' together with the sources.</source>
<translation>{parameter} 缺少字段 {names}。请单独提供“断层上的应变”的输出，或同时提供“点位处的应变”和点源。</translation>
</message>
<message>
<source>{parameter} needs vertical rates at {count} stations or more. Choose their column under 'Up velocity' (VU_FIELD), or give InSAR tracks (LOS).</source>
<translation>{parameter} 需要至少 {count} 个测站的垂直速率。请在“垂直速度”(VU_FIELD) 中选择其列，或给出 InSAR 轨道 (LOS)。</translation>
</message>
<message>
<source>{parameter} takes point layers and tables, and {value} is neither. Turn a raster into points with 'Import InSAR'.</source>
<translation>{parameter} 接受点图层和表格，而 {value} 两者都不是。请用“导入 InSAR”将栅格转换为点。</translation>
</message>
<message>
<source>{part}: {message}</source>
<translation>{part}：{message}</translation>
</message>
<message>
<source>{path} cannot be written: {reason}. Choose a folder that you may write to, and remove the file from any project or program that has it open.</source>
<translation>无法写入 {path}：{reason}。请选择有写入权限的文件夹，并从所有打开该文件的工程或程序中将其移除。</translation>
</message>
<message>
<source>{path} is a file. Give the name of a folder.</source>
<translation>{path} 是文件。请给出文件夹名称。</translation>
</message>
<message>
<source>{path} is a folder. Give the name of a file.</source>
<translation>{path} 是文件夹。请给出文件名。</translation>
</message>
<message>
<source>{peak}: {size:g} ± {sigma:g} {unit}, at longitude {lon:.2f}°, latitude {lat:.2f}°.</source>
<translation>{peak}：{size:g} ± {sigma:g} {unit}，位于经度 {lon:.2f}°、纬度 {lat:.2f}°。</translation>
</message>
<message>
<source>{place} ({name})</source>
<translation>{place}（{name}）</translation>
</message>
<message>
<source>{place}: {reason}</source>
<translation>{place}：{reason}</translation>
</message>
<message>
<source>{points:,} points on {dates:,} dates exceed the limit of {limit:,} rows. Give fewer points, or raise {interval}.</source>
<translation>{points:,} 个点乘以 {dates:,} 个日期超过了 {limit:,} 行的上限。请减少点数，或增大{interval}。</translation>
</message>
<message>
<source>{present} has no effect without {absent}.</source>
<translation>没有 {absent} 时，{present} 不起作用。</translation>
</message>
<message>
<source>{rate:g} {unit} or more
Outward: extension
Inward: contraction
Pale: not reliable</source>
<translation>{rate:g} {unit} 及以上
向外：拉张
向内：压缩
浅色：不可靠</translation>
</message>
<message>
<source>{rejected} of {count} stations were rejected.</source>
<translation>{count} 个测站中有 {rejected} 个被剔除。</translation>
</message>
<message>
<source>{reliable} of {count} segments have a reliable rate.</source>
<translation>{count} 个断层段中有 {reliable} 个具有可靠的应变率。</translation>
</message>
<message>
<source>{resolved} The faults carry {share:.0%} of the deformation.</source>
<translation>{resolved}断层承担了 {share:.0%} 的变形。</translation>
</message>
<message>
<source>{role} of {count:,} faults: from the column '{name}'.</source>
<translation>{count:,} 条断层的{role}：取自列“{name}”。</translation>
</message>
<message>
<source>{share:.0%} of the stations have too few others within reach, so the map has gaps. Raise 'Smoothing distance' (DISTANCE), or leave it empty.</source>
<translation>{share:.0%} 的测站在影响范围内的其他测站太少，因此图中有空缺。请增大“平滑距离”（DISTANCE），或将其留空。</translation>
</message>
<message>
<source>{share:.0%} of track {name} lies too far from the stations to be used.</source>
<translation>轨道 {name} 有 {share:.0%} 离测站太远，无法使用。</translation>
</message>
<message>
<source>{stations} stations cannot make {count} blocks, since a rotation needs two. Set 'Number of blocks' (BLOCKS) from 1 to {most}, or leave it empty.</source>
<translation>{stations} 个测站无法构成 {count} 个块体，因为确定一个旋转需要两个测站。请将“块体数”（BLOCKS）设为 1 到 {most}，或将其留空。</translation>
</message>
<message>
<source>{tile}, the fullest, as an example:</source>
<translation>以测站最多的{tile}为例：</translation>
</message>
<message>
<source>{triangles} triangles have a strain. {thin} are masked as thinner than {angle:g}°, and {across_empty_ground} as crossing empty ground.</source>
<translation>{triangles} 个三角形有应变值。{thin} 个因最小角小于 {angle:g}° 而被掩膜，{across_empty_ground} 个因跨越无测站区而被掩膜。</translation>
</message>
<message>
<source>{unit} of displacement</source>
<translation>位移（{unit}）</translation>
</message>
<message>
<source>μ, the shear modulus of the crust.</source>
<translation>μ，地壳的剪切模量。</translation>
</message>
<message>
<source>σ across</source>
<translation>σ 垂直剖面</translation>
</message>
<message>
<source>σ along</source>
<translation>σ 平行剖面</translation>
</message>
<message>
<source>χ² per degree of freedom</source>
<translation>每自由度 χ²</translation>
</message>
<message>
<source>χ², with the stated sigmas</source>
<translation>χ²（按给定中误差）</translation>
</message>
<message>
<source>−2 ln likelihood, above the least</source>
<translation>−2 ln 似然（与最小值之差）</translation>
</message>
</context>
</TS>
