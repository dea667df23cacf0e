__device__ float clamp_0(float x_0, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_0), (minBound_0)))), (maxBound_0)));
}

__device__ float saturate_0(float x_1)
{
    return clamp_0(x_1, 0.0f, 1.0f);
}

struct Random_0
{
    uint4  state_0;
};

struct Setting_0
{
    float3  extent_0;
    float solidArea_0;
    float3  firstCentre_0;
    float leastTolerance_0;
    int3  dims_0;
    int dimension_0;
    Random_0 random_0;
    bool importance_0;
    bool antithetic_0;
    bool shift_0;
    bool boundaryCache_0;
    uint nodeCount_0;
    uint facetCount_0;
    bool hasRoom_0;
    uint pathLength_0;
};

struct Solids_0
{
    Setting_0 setting_0;
    StructuredBuffer<int4 > nodes_0;
    StructuredBuffer<float4 > facets_0;
};

struct Line_0
{
    float3  origin_0;
    float3  along_0;
    float3  across_0;
    float3  up_0;
    float3  inverse_0;
};

struct Ends_0
{
    float behind_0;
    float ahead_0;
    uint facetBehind_0;
    uint facetAhead_0;
};

__device__ float dot_0(float3  x_2, float3  y_0)
{
    int i_0 = int(0);
    float result_0 = 0.0f;
    for(;;)
    {
        if(i_0 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_1 = result_0 + _slang_vector_get_element(x_2, i_0) * _slang_vector_get_element(y_0, i_0);
        i_0 = i_0 + int(1);
        result_0 = result_1;
    }
    return result_0;
}

__device__ float length_0(float3  x_3)
{
    return (F32_sqrt((dot_0(x_3, x_3))));
}

struct Crossing_0
{
    float t_0;
    uint code_0;
};

struct Queue_0
{
    FixedArray<Crossing_0, 4>  items_0;
};

__device__ Crossing_0 Crossing_x24init_0(float t_1, uint code_1)
{
    Crossing_0 _S1;
    (&_S1)->t_0 = t_1;
    (&_S1)->code_0 = code_1;
    return _S1;
}

__device__ Queue_0 Queue_x24init_0()
{
    Queue_0 _S2;
    Crossing_0 _S3 = Crossing_x24init_0(1.00000001504746622e+30f, 4294967295U);
    (&_S2)->items_0[int(0)] = _S3;
    (&_S2)->items_0[int(1)] = _S3;
    (&_S2)->items_0[int(2)] = _S3;
    (&_S2)->items_0[int(3)] = _S3;
    return _S2;
}

struct Winding_0
{
    int solids_0;
    int rooms_0;
};

__device__ Winding_0 Winding_x24init_0(int solids_1, int rooms_1)
{
    Winding_0 _S4;
    (&_S4)->solids_0 = solids_1;
    (&_S4)->rooms_0 = rooms_1;
    return _S4;
}

__device__ float Setting_tolerance_0(Setting_0 * this_0, float distance_0)
{
    return (F32_max((this_0->leastTolerance_0), (9.99999997475242708e-07f * distance_0)));
}

__device__ float3  floats_0(int3  words_0)
{
    return make_float3 ((I32_asfloat((words_0.x))), (I32_asfloat((words_0.y))), (I32_asfloat((words_0.z))));
}

__device__ float3  min_0(float3  x_4, float3  y_1)
{
    float3  result_2;
    int i_1 = int(0);
    for(;;)
    {
        if(i_1 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_2, i_1) = (F32_min((_slang_vector_get_element(x_4, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_2;
}

__device__ float3  max_0(float3  x_5, float3  y_2)
{
    float3  result_3;
    int i_2 = int(0);
    for(;;)
    {
        if(i_2 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_3, i_2) = (F32_max((_slang_vector_get_element(x_5, i_2)), (_slang_vector_get_element(y_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_3;
}

__device__ float3  Solids_corner_0(Solids_0 * this_1, uint facet_0, uint index_0)
{
    float4  _S5 = __ldg((&(this_1->facets_0)[facet_0 * 7U + index_0]));
    return float3 {_S5.x, _S5.y, _S5.z};
}

__device__ float3  Line_view_0(Line_0 * this_2, float3  corner_0)
{
    float3  _S6 = corner_0 - this_2->origin_0;
    return make_float3 (dot_0(_S6, this_2->across_0), dot_0(_S6, this_2->up_0), dot_0(_S6, this_2->along_0));
}

__device__ bool turnsLeft_0(float3  a_0, float3  b_0)
{
    float _S7 = a_0.x;
    float _S8 = b_0.y;
    float _S9 = _S7 * _S8;
    float _S10 = a_0.y;
    float _S11 = b_0.x;
    float _S12 = _S10 * _S11;
    bool _S13;
    if(_S9 != _S12)
    {
        _S13 = _S9 > _S12;
    }
    else
    {
        if(_S10 != _S8)
        {
            _S13 = _S10 > _S8;
        }
        else
        {
            _S13 = _S7 < _S11;
        }
    }
    return _S13;
}

__device__ float3  Solids_normal_0(Solids_0 * this_3, uint facet_1)
{
    float4  _S14 = __ldg((&(this_3->facets_0)[facet_1 * 7U + 3U]));
    return float3 {_S14.x, _S14.y, _S14.z};
}

__device__ float Solids_depth_0(Solids_0 * this_4, uint facet_2, float3  x_6)
{
    float4  _S15 = __ldg((&(this_4->facets_0)[facet_2 * 7U + 3U]));
    return dot_0(float3 {_S15.x, _S15.y, _S15.z}, x_6) - _S15.w;
}

__device__ bool all_0(bool2  x_7)
{
    bool result_4 = true;
    int i_3 = int(0);
    for(;;)
    {
        if(i_3 < int(2))
        {
        }
        else
        {
            break;
        }
        if(result_4)
        {
            result_4 = (bool((_slang_vector_get_element(x_7, i_3))));
        }
        else
        {
            result_4 = false;
        }
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ bool Solids_crosses_0(Solids_0 * this_5, Line_0 * line_0, uint facet_3, Crossing_0 * crossing_0)
{
    float3  _S16 = Solids_corner_0(this_5, facet_3, 0U);
    float3  _S17 = Line_view_0(line_0, _S16);
    float3  _S18 = Solids_corner_0(this_5, facet_3, 1U);
    float3  _S19 = Line_view_0(line_0, _S18);
    float3  _S20 = Solids_corner_0(this_5, facet_3, 2U);
    float3  _S21 = Line_view_0(line_0, _S20);
    bool _S22 = ((&this_5->setting_0)->dimension_0) == int(2);
    bool _S23;
    if(_S22)
    {
        _S23 = (_S19.x) > 0.0f;
    }
    else
    {
        _S23 = turnsLeft_0(_S17, _S19);
    }
    float3  _S24 = Solids_normal_0(this_5, facet_3);
    float _S25 = dot_0(_S24, line_0->along_0);
    float _S26 = Solids_depth_0(this_5, facet_3, line_0->origin_0);
    float _S27 = - _S26;
    float _S28;
    if((F32_abs((_S25))) < 1.00000000362749373e-15f)
    {
        _S28 = 1.00000000362749373e-15f;
    }
    else
    {
        _S28 = _S25;
    }
    float _S29 = _S17.z;
    float _S30 = _S19.z;
    float _S31 = _S21.z;
    crossing_0->t_0 = clamp_0(_S27 / _S28, (F32_min((_S29), ((F32_min((_S30), (_S31)))))), (F32_max((_S29), ((F32_max((_S30), (_S31)))))));
    uint _S32 = 2U * facet_3;
    int _S33;
    if(_S23)
    {
        _S33 = int(0);
    }
    else
    {
        _S33 = int(1);
    }
    crossing_0->code_0 = _S32 + uint(_S33);
    if(_S22)
    {
        return ((_S17.x) > 0.0f) != _S23;
    }
    float2  _S34 = float2 {_S17.x, _S17.y};
    bool _S35;
    if(all_0(_S34 == float2 {_S19.x, _S19.y}))
    {
        _S35 = all_0(_S34 == float2 {_S21.x, _S21.y});
    }
    else
    {
        _S35 = false;
    }
    if((turnsLeft_0(_S19, _S21)) == _S23)
    {
        _S23 = (turnsLeft_0(_S21, _S17)) == _S23;
    }
    else
    {
        _S23 = false;
    }
    if(_S23)
    {
        _S23 = !_S35;
    }
    else
    {
        _S23 = false;
    }
    return _S23;
}

__device__ bool Solids_next_0(Solids_0 * this_6, Line_0 * line_1, float from_0, uint * node_0, Crossing_0 * crossing_1)
{
    *crossing_1 = Crossing_x24init_0(0.0f, 0U);
    bool found_0 = false;
    for(;;)
    {
        bool _S36;
        if(!found_0)
        {
            _S36 = (*node_0) < ((&this_6->setting_0)->nodeCount_0);
        }
        else
        {
            _S36 = false;
        }
        if(_S36)
        {
        }
        else
        {
            break;
        }
        StructuredBuffer<int4 > _S37 = this_6->nodes_0;
        int4  _S38 = __ldg((&(this_6->nodes_0)[2U * *node_0]));
        int4  _S39 = __ldg((&(_S37)[2U * *node_0 + 1U]));
        float3  _S40 = (floats_0(int3 {_S38.x, _S38.y, _S38.z}) - line_1->origin_0) * line_1->inverse_0;
        float3  _S41 = (floats_0(int3 {_S39.x, _S39.y, _S39.z}) - line_1->origin_0) * line_1->inverse_0;
        float3  _S42 = min_0(_S40, _S41);
        float3  _S43 = max_0(_S40, _S41);
        bool _S44 = (F32_max(((F32_max((_S42.x), (_S42.y)))), ((F32_max((_S42.z), (from_0)))))) <= (F32_min(((F32_min((_S43.x), (_S43.y)))), (_S43.z)));
        uint _S45;
        if(_S44)
        {
            _S45 = *node_0 + 1U;
        }
        else
        {
            _S45 = uint(_S38.w);
        }
        *node_0 = _S45;
        bool _S46;
        if(_S44)
        {
            _S46 = (_S39.w) >= int(0);
        }
        else
        {
            _S46 = false;
        }
        if(_S46)
        {
            bool _S47 = Solids_crosses_0(this_6, line_1, uint(_S39.w), crossing_1);
            found_0 = _S47;
        }
    }
    return found_0;
}

__device__ bool Crossing_isBefore_0(Crossing_0 * this_7, Crossing_0 * other_0)
{
    float _S48 = this_7->t_0;
    float _S49 = other_0->t_0;
    bool _S50;
    if((this_7->t_0) < (other_0->t_0))
    {
        _S50 = true;
    }
    else
    {
        if(_S48 == _S49)
        {
            _S50 = (this_7->code_0) < (other_0->code_0);
        }
        else
        {
            _S50 = false;
        }
    }
    return _S50;
}

__device__ void Queue_offer_0(Queue_0 * this_8, Crossing_0 * crossing_2)
{
    Crossing_0 _S51 = this_8->items_0[int(0)];
    Crossing_0 _S52 = this_8->items_0[int(0)];
    bool _S53 = Crossing_isBefore_0(crossing_2, &_S52);
    Crossing_0 carried_0;
    if(_S53)
    {
        this_8->items_0[int(0)] = *crossing_2;
        carried_0 = _S51;
    }
    else
    {
        carried_0 = *crossing_2;
    }
    Crossing_0 _S54 = this_8->items_0[int(1)];
    Crossing_0 _S55 = carried_0;
    Crossing_0 _S56 = this_8->items_0[int(1)];
    bool _S57 = Crossing_isBefore_0(&_S55, &_S56);
    if(_S57)
    {
        this_8->items_0[int(1)] = carried_0;
        carried_0 = _S54;
    }
    Crossing_0 _S58 = this_8->items_0[int(2)];
    Crossing_0 _S59 = carried_0;
    Crossing_0 _S60 = this_8->items_0[int(2)];
    bool _S61 = Crossing_isBefore_0(&_S59, &_S60);
    if(_S61)
    {
        this_8->items_0[int(2)] = carried_0;
        carried_0 = _S58;
    }
    Crossing_0 _S62 = carried_0;
    Crossing_0 _S63 = this_8->items_0[int(3)];
    bool _S64 = Crossing_isBefore_0(&_S62, &_S63);
    if(_S64)
    {
        this_8->items_0[int(3)] = carried_0;
    }
    return;
}

__device__ Crossing_0 Queue_take_0(Queue_0 * this_9)
{
    Crossing_0 _S65 = this_9->items_0[int(0)];
    this_9->items_0[int(0)] = this_9->items_0[int(1)];
    this_9->items_0[int(1)] = this_9->items_0[int(2)];
    this_9->items_0[int(2)] = this_9->items_0[int(3)];
    this_9->items_0[int(3)] = Crossing_x24init_0(1.00000001504746622e+30f, 4294967295U);
    return _S65;
}

__device__ uint Crossing_facet_0(Crossing_0 * this_10)
{
    return (this_10->code_0) >> int(1);
}

__device__ bool Winding_isSolid_0(Winding_0 * this_11, bool hasRoom_1)
{
    bool _S66;
    if((this_11->solids_0) > int(0))
    {
        _S66 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S66 = (this_11->rooms_0) <= int(0);
        }
        else
        {
            _S66 = false;
        }
    }
    return _S66;
}

__device__ void Ends_visit_0(Ends_0 * this_12, float t_2, uint facet_4, bool isAtOrigin_0)
{
    if(t_2 < 0.0f)
    {
        this_12->behind_0 = t_2;
        this_12->facetBehind_0 = facet_4;
    }
    else
    {
        if((this_12->ahead_0) == 1.00000001504746622e+30f)
        {
            this_12->ahead_0 = t_2;
            this_12->facetAhead_0 = facet_4;
        }
    }
    return;
}

__device__ bool Solids_ofRoom_0(Solids_0 * this_13, uint facet_5)
{
    float4  _S67 = __ldg((&(this_13->facets_0)[facet_5 * 7U]));
    return (_S67.w) != 0.0f;
}

__device__ int Crossing_entry_0(Crossing_0 * this_14)
{
    int _S68;
    if(((this_14->code_0) & 1U) != 0U)
    {
        _S68 = int(1);
    }
    else
    {
        _S68 = int(-1);
    }
    return _S68;
}

__device__ void Winding_add_0(Winding_0 * this_15, bool ofRoom_0, int change_0)
{
    int _S69;
    if(ofRoom_0)
    {
        _S69 = change_0;
    }
    else
    {
        _S69 = int(0);
    }
    this_15->rooms_0 = this_15->rooms_0 + _S69;
    if(ofRoom_0)
    {
        _S69 = int(0);
    }
    else
    {
        _S69 = change_0;
    }
    this_15->solids_0 = this_15->solids_0 + _S69;
    return;
}

__device__ void followLine_0(Solids_0 * solids_2, Line_0 * line_2, Ends_0 * visitor_0)
{
    float3  _S70 = line_2->origin_0;
    float _S71 = length_0(line_2->origin_0);
    Queue_0 queue_0 = Queue_x24init_0();
    Crossing_0 _S72 = Crossing_x24init_0(-1.00000001504746622e+30f, 0U);
    Winding_0 winding_0 = Winding_x24init_0(int(0), int(0));
    Crossing_0 exposed_0 = Crossing_x24init_0(0.0f, 4294967295U);
    bool _S73 = (&solids_2->setting_0)->hasRoom_0;
    Crossing_0 last_0 = _S72;
    bool hasMore_0 = true;
    bool wasSolid_0 = (&solids_2->setting_0)->hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != 4294967295U)
        {
        }
        else
        {
            break;
        }
        bool _S74;
        if(hasMore_0)
        {
            _S74 = ((&(&queue_0)->items_0[int(0)])->code_0) == 4294967295U;
        }
        else
        {
            _S74 = false;
        }
        if(_S74)
        {
            float _S75 = Setting_tolerance_0(&solids_2->setting_0, _S71 + (F32_abs((last_0.t_0))));
            float _S76 = last_0.t_0 - _S75;
            uint node_1 = 0U;
            Crossing_0 offered_0;
            int found_1 = int(0);
            for(;;)
            {
                bool _S77 = Solids_next_0(solids_2, line_2, _S76, &node_1, &offered_0);
                if(_S77)
                {
                }
                else
                {
                    break;
                }
                Crossing_0 _S78 = last_0;
                Crossing_0 _S79 = offered_0;
                bool _S80 = Crossing_isBefore_0(&_S78, &_S79);
                if(_S80)
                {
                    Crossing_0 _S81 = offered_0;
                    Queue_offer_0(&queue_0, &_S81);
                    found_1 = found_1 + int(1);
                }
            }
            hasMore_0 = found_1 > int(4);
        }
        Crossing_0 _S82 = Queue_take_0(&queue_0);
        bool _S83 = (_S82.code_0) == 4294967295U;
        uint _S84;
        if(_S83)
        {
            _S84 = 0U;
        }
        else
        {
            Crossing_0 _S85 = _S82;
            uint _S86 = Crossing_facet_0(&_S85);
            _S84 = _S86;
        }
        float _S87 = _S82.t_0 - last_0.t_0;
        float3  _S88 = Solids_normal_0(solids_2, _S84);
        float _S89 = _S87 * (F32_abs((dot_0(_S88, line_2->along_0))));
        bool _S90;
        if(_S83)
        {
            _S90 = true;
        }
        else
        {
            float _S91 = Setting_tolerance_0(&solids_2->setting_0, _S71 + (F32_abs((_S82.t_0))));
            _S90 = _S89 > _S91;
        }
        bool _S92;
        if(_S90)
        {
            Winding_0 _S93 = winding_0;
            bool _S94 = Winding_isSolid_0(&_S93, _S73);
            if(_S94 != wasSolid_0)
            {
                _S92 = ((&exposed_0)->code_0) != 4294967295U;
            }
            else
            {
                _S92 = false;
            }
            if(_S92)
            {
                Crossing_0 _S95 = exposed_0;
                uint _S96 = Crossing_facet_0(&_S95);
                float _S97 = Solids_depth_0(solids_2, _S96, _S70);
                Crossing_0 _S98 = exposed_0;
                uint _S99 = Crossing_facet_0(&_S98);
                float _S100 = (F32_abs((_S97)));
                float _S101 = Setting_tolerance_0(&solids_2->setting_0, _S71);
                Ends_visit_0(visitor_0, (&exposed_0)->t_0, _S99, _S100 <= _S101);
            }
            (&exposed_0)->code_0 = 4294967295U;
            wasSolid_0 = _S94;
        }
        bool _S102 = Solids_ofRoom_0(solids_2, _S84);
        Crossing_0 _S103 = _S82;
        int _S104 = Crossing_entry_0(&_S103);
        bool _S105 = (_S104 > int(0)) != _S102;
        Winding_add_0(&winding_0, _S102, _S104);
        if(_S105 != wasSolid_0)
        {
            _S92 = (_S82.code_0) < ((&exposed_0)->code_0);
        }
        else
        {
            _S92 = false;
        }
        if(_S92)
        {
            exposed_0 = _S82;
        }
        last_0 = _S82;
    }
    return;
}

__device__ float3  abs_0(float3  x_8)
{
    float3  result_5;
    int i_4 = int(0);
    for(;;)
    {
        if(i_4 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_5, i_4) = (F32_abs((_slang_vector_get_element(x_8, i_4))));
        i_4 = i_4 + int(1);
    }
    return result_5;
}

__device__ float3  cross_0(float3  left_0, float3  right_0)
{
    float _S106 = left_0.y;
    float _S107 = right_0.z;
    float _S108 = left_0.z;
    float _S109 = right_0.y;
    float _S110 = right_0.x;
    float _S111 = left_0.x;
    return make_float3 (_S106 * _S107 - _S108 * _S109, _S108 * _S110 - _S111 * _S107, _S111 * _S109 - _S106 * _S110);
}

__device__ float3  normalize_0(float3  x_9)
{
    return x_9 / make_float3 (length_0(x_9));
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ float4  floats_1(int4  words_1)
{
    return make_float4 ((I32_asfloat((words_1.x))), (I32_asfloat((words_1.y))), (I32_asfloat((words_1.z))), (I32_asfloat((words_1.w))));
}

__device__ Random_0 Random_x24init_0(uint4  state_1)
{
    Random_0 _S112;
    (&_S112)->state_0 = state_1;
    return _S112;
}

__device__ Setting_0 Setting_x24init_0(StructuredBuffer<int4 > words_2)
{
    int4  _S113 = __ldg((&(words_2)[int(0)]));
    float4  _S114 = floats_1(_S113);
    int4  _S115 = __ldg((&(words_2)[int(1)]));
    float4  _S116 = floats_1(_S115);
    Setting_0 _S117;
    (&_S117)->extent_0 = float3 {_S114.x, _S114.y, _S114.z};
    (&_S117)->solidArea_0 = _S114.w;
    (&_S117)->firstCentre_0 = float3 {_S116.x, _S116.y, _S116.z};
    (&_S117)->leastTolerance_0 = _S116.w;
    int4  _S118 = __ldg((&(words_2)[int(2)]));
    (&_S117)->dims_0 = int3 {_S118.x, _S118.y, _S118.z};
    int4  _S119 = __ldg((&(words_2)[int(2)]));
    (&_S117)->dimension_0 = _S119.w;
    int4  _S120 = __ldg((&(words_2)[int(3)]));
    uint4  _S121 = make_uint4 ((uint)_S120.x, (uint)_S120.y, (uint)_S120.z, (uint)_S120.w);
    (&_S117)->random_0 = Random_x24init_0(_S121);
    int4  _S122 = __ldg((&(words_2)[int(4)]));
    (&_S117)->importance_0 = (_S122.x) != int(0);
    int4  _S123 = __ldg((&(words_2)[int(4)]));
    (&_S117)->antithetic_0 = (_S123.y) != int(0);
    int4  _S124 = __ldg((&(words_2)[int(4)]));
    (&_S117)->shift_0 = (_S124.z) != int(0);
    int4  _S125 = __ldg((&(words_2)[int(4)]));
    (&_S117)->boundaryCache_0 = (_S125.w) != int(0);
    int4  _S126 = __ldg((&(words_2)[int(5)]));
    (&_S117)->nodeCount_0 = uint(_S126.x);
    int4  _S127 = __ldg((&(words_2)[int(5)]));
    (&_S117)->facetCount_0 = uint(_S127.y);
    int4  _S128 = __ldg((&(words_2)[int(5)]));
    (&_S117)->hasRoom_0 = (_S128.z) != int(0);
    int4  _S129 = __ldg((&(words_2)[int(5)]));
    (&_S117)->pathLength_0 = uint(_S129.w);
    return _S117;
}

__device__ Solids_0 Solids_x24init_0(Setting_0 * setting_1, StructuredBuffer<int4 > nodes_1, StructuredBuffer<float4 > facets_1)
{
    Solids_0 _S130;
    (&_S130)->setting_0 = *setting_1;
    (&_S130)->nodes_0 = nodes_1;
    (&_S130)->facets_0 = facets_1;
    return _S130;
}

__device__ float Solids_clearance_0(Solids_0 * this_16, float3  x_10)
{
    StructuredBuffer<int4 > _S131 = this_16->nodes_0;
    int4  _S132 = __ldg((&(this_16->nodes_0)[int(0)]));
    float3  _S133 = floats_0(int3 {_S132.x, _S132.y, _S132.z}) - x_10;
    int4  _S134 = __ldg((&(_S131)[int(1)]));
    return length_0(max_0(max_0(_S133, x_10 - floats_0(int3 {_S134.x, _S134.y, _S134.z})), make_float3 (0.0f)));
}

__device__ float3  oblique_0(int dimension_1)
{
    float _S135;
    if(dimension_1 == int(2))
    {
        _S135 = 0.0f;
    }
    else
    {
        _S135 = 0.37395581603050232f;
    }
    return normalize_0(make_float3 (0.73908513784408569f, 0.56714326143264771f, _S135));
}

__device__ Line_0 Line_x24init_0(int dimension_2, float3  x_11, float3  direction_0)
{
    Line_0 _S136;
    (&_S136)->origin_0 = x_11;
    (&_S136)->along_0 = direction_0;
    bool _S137;
    if(dimension_2 == int(3))
    {
        _S137 = (F32_abs(((&_S136)->along_0.z))) > 0.69999998807907104f;
    }
    else
    {
        _S137 = false;
    }
    float3  _S138;
    if(_S137)
    {
        _S138 = make_float3 (1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S138 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    float3  _S139 = normalize_0(cross_0(_S138, (&_S136)->along_0));
    (&_S136)->across_0 = _S139;
    (&_S136)->up_0 = cross_0((&_S136)->along_0, _S139);
    (&_S136)->inverse_0 = make_float3 (1.0f) / _slang_select((abs_0((&_S136)->along_0)) < make_float3 (1.00000000362749373e-15f), make_float3 (1.00000000362749373e-15f),(&_S136)->along_0);
    return _S136;
}

__device__ bool Solids_contains_0(Solids_0 * this_17, float3  x_12)
{
    bool touches_0;
    if(((&this_17->setting_0)->nodeCount_0) == 0U)
    {
        touches_0 = true;
    }
    else
    {
        float _S140 = Solids_clearance_0(this_17, x_12);
        touches_0 = _S140 > 0.0f;
    }
    if(touches_0)
    {
        return (&this_17->setting_0)->hasRoom_0;
    }
    Line_0 _S141 = Line_x24init_0((&this_17->setting_0)->dimension_0, x_12, oblique_0((&this_17->setting_0)->dimension_0));
    float _S142 = Setting_tolerance_0(&this_17->setting_0, length_0(x_12));
    Winding_0 winding_1 = Winding_x24init_0(int(0), int(0));
    uint node_2 = 0U;
    Crossing_0 crossing_3;
    touches_0 = false;
    for(;;)
    {
        float _S143 = -16.0f * _S142;
        Line_0 _S144 = _S141;
        bool _S145 = Solids_next_0(this_17, &_S144, _S143, &node_2, &crossing_3);
        if(_S145)
        {
        }
        else
        {
            break;
        }
        Crossing_0 _S146 = crossing_3;
        uint _S147 = Crossing_facet_0(&_S146);
        float _S148 = Solids_depth_0(this_17, _S147, x_12);
        if((F32_abs((_S148))) <= _S142)
        {
            touches_0 = true;
        }
        if(((&crossing_3)->t_0) > 0.0f)
        {
            Crossing_0 _S149 = crossing_3;
            uint _S150 = Crossing_facet_0(&_S149);
            bool _S151 = Solids_ofRoom_0(this_17, _S150);
            Crossing_0 _S152 = crossing_3;
            int _S153 = Crossing_entry_0(&_S152);
            Winding_add_0(&winding_1, _S151, - _S153);
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        Winding_0 _S154 = winding_1;
        bool _S155 = Winding_isSolid_0(&_S154, (&this_17->setting_0)->hasRoom_0);
        touches_0 = _S155;
    }
    return touches_0;
}

__device__ Ends_0 Ends_x24init_0(float behind_1, float ahead_1, uint facetBehind_1, uint facetAhead_1)
{
    Ends_0 _S156;
    (&_S156)->behind_0 = behind_1;
    (&_S156)->ahead_0 = ahead_1;
    (&_S156)->facetBehind_0 = facetBehind_1;
    (&_S156)->facetAhead_0 = facetAhead_1;
    return _S156;
}

__device__ float3  Solids_velocity_0(Solids_0 * this_18, uint facet_6, float3  x_13)
{
    float3  _S157 = Solids_corner_0(this_18, facet_6, 0U);
    float3  _S158 = Solids_corner_0(this_18, facet_6, 1U);
    float3  _S159 = _S158 - _S157;
    float3  _S160;
    if(((&this_18->setting_0)->dimension_0) == int(2))
    {
        _S160 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    else
    {
        float3  _S161 = Solids_corner_0(this_18, facet_6, 2U);
        _S160 = _S161 - _S157;
    }
    float3  _S162 = cross_0(_S159, _S160);
    float3  _S163 = _S162 / make_float3 ((F32_max((dot_0(_S162, _S162)), (1.00000000317107685e-30f))));
    float3  _S164 = x_13 - _S157;
    float _S165 = saturate_0(dot_0(cross_0(_S164, _S160), _S163));
    float _S166 = saturate_0(dot_0(cross_0(_S159, _S164), _S163));
    float3  _S167 = Solids_corner_0(this_18, facet_6, 4U);
    float3  _S168 = Solids_corner_0(this_18, facet_6, 5U);
    float3  _S169 = _S167 + (_S168 - _S167) * make_float3 (_S165);
    float3  _S170 = Solids_corner_0(this_18, facet_6, 6U);
    return _S169 + (_S170 - _S167) * make_float3 (_S166);
}

__device__ float3  solidVelocity_0(Solids_0 * solids_3, float3  x_14, float3  farVelocity_0)
{
    Line_0 _S171 = Line_x24init_0((&solids_3->setting_0)->dimension_0, x_14, oblique_0((&solids_3->setting_0)->dimension_0));
    Ends_0 ends_0 = Ends_x24init_0(-1.00000001504746622e+30f, 1.00000001504746622e+30f, 0U, 0U);
    Line_0 _S172 = _S171;
    followLine_0(solids_3, &_S172, &ends_0);
    bool _S173 = ((&ends_0)->behind_0) != -1.00000001504746622e+30f;
    bool _S174 = ((&ends_0)->ahead_0) != 1.00000001504746622e+30f;
    uint _S175 = (&ends_0)->facetBehind_0;
    float _S176;
    if(_S173)
    {
        _S176 = (&ends_0)->behind_0;
    }
    else
    {
        _S176 = 0.0f;
    }
    float3  _S177 = Solids_velocity_0(solids_3, _S175, x_14 + _S171.along_0 * make_float3 (_S176));
    uint _S178 = (&ends_0)->facetAhead_0;
    if(_S174)
    {
        _S176 = (&ends_0)->ahead_0;
    }
    else
    {
        _S176 = 0.0f;
    }
    float3  _S179 = Solids_velocity_0(solids_3, _S178, x_14 + _S171.along_0 * make_float3 (_S176));
    bool _S180;
    if(_S173)
    {
        _S180 = _S174;
    }
    else
    {
        _S180 = false;
    }
    if(_S180)
    {
        return _S177 + (_S179 - _S177) * make_float3 ((&ends_0)->behind_0 / ((&ends_0)->behind_0 - (&ends_0)->ahead_0));
    }
    float3  _S181;
    if(_S173)
    {
        _S181 = _S177;
    }
    else
    {
        if(_S174)
        {
            _S181 = _S179;
        }
        else
        {
            _S181 = farVelocity_0;
        }
    }
    return _S181;
}

extern "C" __global__ void pointwise_locate(StructuredBuffer<int4 > setting_2, StructuredBuffer<int4 > nodes_2, StructuredBuffer<float4 > facets_2, RWStructuredBuffer<float4 > points_0, RWStructuredBuffer<float4 > estimates_0, float4  wall_0, float4  farVelocity_1, uint count_0)
{
    uint _S182 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(_S182 >= count_0)
    {
        return;
    }
    Setting_0 _S183 = Setting_x24init_0(setting_2);
    Solids_0 _S184 = Solids_x24init_0(&_S183, nodes_2, facets_2);
    float4  _S185 = *(&(points_0)[_S182]);
    float3  _S186 = float3 {_S185.x, _S185.y, _S185.z};
    Solids_0 _S187 = _S184;
    bool _S188 = Solids_contains_0(&_S187, _S186);
    if(!_S188)
    {
        return;
    }
    *(&(points_0)[_S182]) = make_float4 (_S186.x, _S186.y, _S186.z, 1.0f);
    float4  * _S189 = (&(estimates_0)[2U * _S182]);
    float3  _S190 = float3 {wall_0.x, wall_0.y, wall_0.z};
    float _S191 = wall_0.w;
    float3  _S192 = float3 {farVelocity_1.x, farVelocity_1.y, farVelocity_1.z};
    Solids_0 _S193 = _S184;
    float3  _S194 = solidVelocity_0(&_S193, _S186, _S192);
    *_S189 = make_float4 ((_S190 + make_float3 (_S191) * _S194).x, (_S190 + make_float3 (_S191) * _S194).y, (_S190 + make_float3 (_S191) * _S194).z, 0.0f);
    return;
}
