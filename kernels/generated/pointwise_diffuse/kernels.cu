__device__ int3  min_0(int3  x_0, int3  y_0)
{
    int3  result_0;
    int i_0 = int(0);
    for(;;)
    {
        if(i_0 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_0, i_0) = (I32_min((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ int3  max_0(int3  x_1, int3  y_1)
{
    int3  result_1;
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
        *_slang_vector_get_element_ptr(&result_1, i_1) = (I32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

__device__ float clamp_0(float x_2, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_2), (minBound_0)))), (maxBound_0)));
}

__device__ float saturate_0(float x_3)
{
    return clamp_0(x_3, 0.0f, 1.0f);
}

__device__ float dot_0(float3  x_4, float3  y_2)
{
    int i_2 = int(0);
    float result_2 = 0.0f;
    for(;;)
    {
        if(i_2 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_3 = result_2 + _slang_vector_get_element(x_4, i_2) * _slang_vector_get_element(y_2, i_2);
        i_2 = i_2 + int(1);
        result_2 = result_3;
    }
    return result_2;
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

struct Picker_0
{
    float chance_0;
    float count_0;
    float pickedT_0;
    uint picked_0;
};

__device__ float length_0(float3  x_5)
{
    return (F32_sqrt((dot_0(x_5, x_5))));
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

__device__ float3  min_1(float3  x_6, float3  y_3)
{
    float3  result_4;
    int i_3 = int(0);
    for(;;)
    {
        if(i_3 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_min((_slang_vector_get_element(x_6, i_3)), (_slang_vector_get_element(y_3, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ float3  max_1(float3  x_7, float3  y_4)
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
        *_slang_vector_get_element_ptr(&result_5, i_4) = (F32_max((_slang_vector_get_element(x_7, i_4)), (_slang_vector_get_element(y_4, i_4))));
        i_4 = i_4 + int(1);
    }
    return result_5;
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

__device__ float Solids_depth_0(Solids_0 * this_4, uint facet_2, float3  x_8)
{
    float4  _S15 = __ldg((&(this_4->facets_0)[facet_2 * 7U + 3U]));
    return dot_0(float3 {_S15.x, _S15.y, _S15.z}, x_8) - _S15.w;
}

__device__ bool all_0(bool2  x_9)
{
    bool result_6 = true;
    int i_5 = int(0);
    for(;;)
    {
        if(i_5 < int(2))
        {
        }
        else
        {
            break;
        }
        if(result_6)
        {
            result_6 = (bool((_slang_vector_get_element(x_9, i_5))));
        }
        else
        {
            result_6 = false;
        }
        i_5 = i_5 + int(1);
    }
    return result_6;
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
        float3  _S42 = min_1(_S40, _S41);
        float3  _S43 = max_1(_S40, _S41);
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

__device__ void Picker_visit_0(Picker_0 * this_12, float t_2, uint facet_4, bool isAtOrigin_0)
{
    if(isAtOrigin_0)
    {
        return;
    }
    float _S67 = this_12->count_0 + 1.0f;
    this_12->count_0 = _S67;
    float _S68 = this_12->chance_0 * _S67;
    this_12->chance_0 = _S68;
    bool _S69;
    if(_S68 < 1.0f)
    {
        _S69 = true;
    }
    else
    {
        _S69 = (this_12->count_0) == 1.0f;
    }
    if(_S69)
    {
        this_12->pickedT_0 = t_2;
        this_12->picked_0 = facet_4;
    }
    else
    {
        this_12->chance_0 = (this_12->chance_0 - 1.0f) / (this_12->count_0 - 1.0f);
    }
    return;
}

__device__ bool Solids_ofRoom_0(Solids_0 * this_13, uint facet_5)
{
    float4  _S70 = __ldg((&(this_13->facets_0)[facet_5 * 7U]));
    return (_S70.w) != 0.0f;
}

__device__ int Crossing_entry_0(Crossing_0 * this_14)
{
    int _S71;
    if(((this_14->code_0) & 1U) != 0U)
    {
        _S71 = int(1);
    }
    else
    {
        _S71 = int(-1);
    }
    return _S71;
}

__device__ void Winding_add_0(Winding_0 * this_15, bool ofRoom_0, int change_0)
{
    int _S72;
    if(ofRoom_0)
    {
        _S72 = change_0;
    }
    else
    {
        _S72 = int(0);
    }
    this_15->rooms_0 = this_15->rooms_0 + _S72;
    if(ofRoom_0)
    {
        _S72 = int(0);
    }
    else
    {
        _S72 = change_0;
    }
    this_15->solids_0 = this_15->solids_0 + _S72;
    return;
}

__device__ void followLine_0(Solids_0 * solids_2, Line_0 * line_2, Picker_0 * visitor_0)
{
    float3  _S73 = line_2->origin_0;
    float _S74 = length_0(line_2->origin_0);
    Queue_0 queue_0 = Queue_x24init_0();
    Crossing_0 _S75 = Crossing_x24init_0(-1.00000001504746622e+30f, 0U);
    Winding_0 winding_0 = Winding_x24init_0(int(0), int(0));
    Crossing_0 exposed_0 = Crossing_x24init_0(0.0f, 4294967295U);
    bool _S76 = (&solids_2->setting_0)->hasRoom_0;
    Crossing_0 last_0 = _S75;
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
        bool _S77;
        if(hasMore_0)
        {
            _S77 = ((&(&queue_0)->items_0[int(0)])->code_0) == 4294967295U;
        }
        else
        {
            _S77 = false;
        }
        if(_S77)
        {
            float _S78 = Setting_tolerance_0(&solids_2->setting_0, _S74 + (F32_abs((last_0.t_0))));
            float _S79 = last_0.t_0 - _S78;
            uint node_1 = 0U;
            Crossing_0 offered_0;
            int found_1 = int(0);
            for(;;)
            {
                bool _S80 = Solids_next_0(solids_2, line_2, _S79, &node_1, &offered_0);
                if(_S80)
                {
                }
                else
                {
                    break;
                }
                Crossing_0 _S81 = last_0;
                Crossing_0 _S82 = offered_0;
                bool _S83 = Crossing_isBefore_0(&_S81, &_S82);
                if(_S83)
                {
                    Crossing_0 _S84 = offered_0;
                    Queue_offer_0(&queue_0, &_S84);
                    found_1 = found_1 + int(1);
                }
            }
            hasMore_0 = found_1 > int(4);
        }
        Crossing_0 _S85 = Queue_take_0(&queue_0);
        bool _S86 = (_S85.code_0) == 4294967295U;
        uint _S87;
        if(_S86)
        {
            _S87 = 0U;
        }
        else
        {
            Crossing_0 _S88 = _S85;
            uint _S89 = Crossing_facet_0(&_S88);
            _S87 = _S89;
        }
        float _S90 = _S85.t_0 - last_0.t_0;
        float3  _S91 = Solids_normal_0(solids_2, _S87);
        float _S92 = _S90 * (F32_abs((dot_0(_S91, line_2->along_0))));
        bool _S93;
        if(_S86)
        {
            _S93 = true;
        }
        else
        {
            float _S94 = Setting_tolerance_0(&solids_2->setting_0, _S74 + (F32_abs((_S85.t_0))));
            _S93 = _S92 > _S94;
        }
        bool _S95;
        if(_S93)
        {
            Winding_0 _S96 = winding_0;
            bool _S97 = Winding_isSolid_0(&_S96, _S76);
            if(_S97 != wasSolid_0)
            {
                _S95 = ((&exposed_0)->code_0) != 4294967295U;
            }
            else
            {
                _S95 = false;
            }
            if(_S95)
            {
                Crossing_0 _S98 = exposed_0;
                uint _S99 = Crossing_facet_0(&_S98);
                float _S100 = Solids_depth_0(solids_2, _S99, _S73);
                Crossing_0 _S101 = exposed_0;
                uint _S102 = Crossing_facet_0(&_S101);
                float _S103 = (F32_abs((_S100)));
                float _S104 = Setting_tolerance_0(&solids_2->setting_0, _S74);
                Picker_visit_0(visitor_0, (&exposed_0)->t_0, _S102, _S103 <= _S104);
            }
            (&exposed_0)->code_0 = 4294967295U;
            wasSolid_0 = _S97;
        }
        bool _S105 = Solids_ofRoom_0(solids_2, _S87);
        Crossing_0 _S106 = _S85;
        int _S107 = Crossing_entry_0(&_S106);
        bool _S108 = (_S107 > int(0)) != _S105;
        Winding_add_0(&winding_0, _S105, _S107);
        if(_S108 != wasSolid_0)
        {
            _S95 = (_S85.code_0) < ((&exposed_0)->code_0);
        }
        else
        {
            _S95 = false;
        }
        if(_S95)
        {
            exposed_0 = _S85;
        }
        last_0 = _S85;
    }
    return;
}

__device__ int3  clamp_1(int3  x_10, int3  minBound_1, int3  maxBound_1)
{
    return min_0(max_0(x_10, minBound_1), maxBound_1);
}

__device__ float3  floor_0(float3  x_11)
{
    float3  result_7;
    int i_6 = int(0);
    for(;;)
    {
        if(i_6 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_7, i_6) = (F32_floor((_slang_vector_get_element(x_11, i_6))));
        i_6 = i_6 + int(1);
    }
    return result_7;
}

__device__ float3  clamp_2(float3  x_12, float3  minBound_2, float3  maxBound_2)
{
    return min_1(max_1(x_12, minBound_2), maxBound_2);
}

__device__ float3  abs_0(float3  x_13)
{
    float3  result_8;
    int i_7 = int(0);
    for(;;)
    {
        if(i_7 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_8, i_7) = (F32_abs((_slang_vector_get_element(x_13, i_7))));
        i_7 = i_7 + int(1);
    }
    return result_8;
}

__device__ float3  cross_0(float3  left_0, float3  right_0)
{
    float _S109 = left_0.y;
    float _S110 = right_0.z;
    float _S111 = left_0.z;
    float _S112 = right_0.y;
    float _S113 = right_0.x;
    float _S114 = left_0.x;
    return make_float3 (_S109 * _S110 - _S111 * _S112, _S111 * _S113 - _S114 * _S110, _S114 * _S112 - _S109 * _S113);
}

__device__ float3  normalize_0(float3  x_14)
{
    return x_14 / make_float3 (length_0(x_14));
}

struct Batch_0
{
    uint firstPoint_0;
    uint points_0;
    uint firstSample_0;
    uint samples_0;
};

__device__ Batch_0 Batch_x24init_0(int4  words_1)
{
    Batch_0 _S115;
    (&_S115)->firstPoint_0 = uint(words_1.x);
    (&_S115)->points_0 = uint(words_1.y);
    (&_S115)->firstSample_0 = uint(words_1.z);
    (&_S115)->samples_0 = uint(words_1.w);
    return _S115;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ float4  floats_1(int4  words_2)
{
    return make_float4 ((I32_asfloat((words_2.x))), (I32_asfloat((words_2.y))), (I32_asfloat((words_2.z))), (I32_asfloat((words_2.w))));
}

__device__ Random_0 Random_x24init_0(uint4  state_1)
{
    Random_0 _S116;
    (&_S116)->state_0 = state_1;
    return _S116;
}

__device__ Setting_0 Setting_x24init_0(StructuredBuffer<int4 > words_3)
{
    int4  _S117 = __ldg((&(words_3)[int(0)]));
    float4  _S118 = floats_1(_S117);
    int4  _S119 = __ldg((&(words_3)[int(1)]));
    float4  _S120 = floats_1(_S119);
    Setting_0 _S121;
    (&_S121)->extent_0 = float3 {_S118.x, _S118.y, _S118.z};
    (&_S121)->solidArea_0 = _S118.w;
    (&_S121)->firstCentre_0 = float3 {_S120.x, _S120.y, _S120.z};
    (&_S121)->leastTolerance_0 = _S120.w;
    int4  _S122 = __ldg((&(words_3)[int(2)]));
    (&_S121)->dims_0 = int3 {_S122.x, _S122.y, _S122.z};
    int4  _S123 = __ldg((&(words_3)[int(2)]));
    (&_S121)->dimension_0 = _S123.w;
    int4  _S124 = __ldg((&(words_3)[int(3)]));
    uint4  _S125 = make_uint4 ((uint)_S124.x, (uint)_S124.y, (uint)_S124.z, (uint)_S124.w);
    (&_S121)->random_0 = Random_x24init_0(_S125);
    int4  _S126 = __ldg((&(words_3)[int(4)]));
    (&_S121)->importance_0 = (_S126.x) != int(0);
    int4  _S127 = __ldg((&(words_3)[int(4)]));
    (&_S121)->antithetic_0 = (_S127.y) != int(0);
    int4  _S128 = __ldg((&(words_3)[int(4)]));
    (&_S121)->shift_0 = (_S128.z) != int(0);
    int4  _S129 = __ldg((&(words_3)[int(4)]));
    (&_S121)->boundaryCache_0 = (_S129.w) != int(0);
    int4  _S130 = __ldg((&(words_3)[int(5)]));
    (&_S121)->nodeCount_0 = uint(_S130.x);
    int4  _S131 = __ldg((&(words_3)[int(5)]));
    (&_S121)->facetCount_0 = uint(_S131.y);
    int4  _S132 = __ldg((&(words_3)[int(5)]));
    (&_S121)->hasRoom_0 = (_S132.z) != int(0);
    int4  _S133 = __ldg((&(words_3)[int(5)]));
    (&_S121)->pathLength_0 = uint(_S133.w);
    return _S121;
}

__device__ Solids_0 Solids_x24init_0(Setting_0 * setting_1, StructuredBuffer<int4 > nodes_1, StructuredBuffer<float4 > facets_1)
{
    Solids_0 _S134;
    (&_S134)->setting_0 = *setting_1;
    (&_S134)->nodes_0 = nodes_1;
    (&_S134)->facets_0 = facets_1;
    return _S134;
}

__device__ uint4  stir_0(uint4  v_0)
{
    uint4  _S135 = v_0;
    *&((&_S135)->x) = *&((&_S135)->x) + v_0.y * v_0.w;
    *&((&_S135)->y) = *&((&_S135)->y) + _S135.z * _S135.x;
    *&((&_S135)->z) = *&((&_S135)->z) + _S135.x * _S135.y;
    *&((&_S135)->w) = *&((&_S135)->w) + _S135.y * _S135.z;
    return _S135;
}

__device__ uint4  scramble_0(uint4  words_4)
{
    uint4  _S136 = stir_0(words_4 * make_uint4 (1664525U) + make_uint4 (1013904223U));
    return stir_0(_S136 ^ (_S136 >> make_uint4 (int(16))));
}

__device__ Random_0 Random_fork_0(Random_0 * this_16, uint a_1, uint b_1, uint c_0)
{
    return Random_x24init_0(scramble_0((this_16->state_0) ^ make_uint4 (a_1, b_1, c_0, 2654435769U)));
}

__device__ Random_0 Random_at_0(Random_0 * this_17, float3  x_15)
{
    Random_0 _S137 = Random_fork_0(this_17, (F32_asuint((x_15.x))), (F32_asuint((x_15.y))), (F32_asuint((x_15.z))));
    return _S137;
}

struct Moments_0
{
    float3  mean_0;
    float count_1;
    float3  spread_0;
};

__device__ Moments_0 Moments_x24init_0()
{
    Moments_0 _S138;
    float3  _S139 = make_float3 (0.0f);
    (&_S138)->mean_0 = _S139;
    (&_S138)->count_1 = 0.0f;
    (&_S138)->spread_0 = _S139;
    return _S138;
}

__device__ uint Batch_end_0(Batch_0 * this_18, uint slice_0)
{
    return (U32_min(((slice_0 + 1U) * 256U), (this_18->samples_0)));
}

__device__ uint4  Random_bits_0(Random_0 * this_19)
{
    uint4  _S140 = scramble_0(this_19->state_0);
    this_19->state_0 = _S140;
    return _S140;
}

__device__ float4  Random_uniforms_0(Random_0 * this_20)
{
    uint4  _S141 = Random_bits_0(this_20);
    uint4  _S142 = _S141 >> make_uint4 (int(9));
    float4  _S143 = make_float4 ((float)_S142.x, (float)_S142.y, (float)_S142.z, (float)_S142.w);
    return (_S143 + make_float4 (0.5f)) / make_float4 (8.388608e+06f);
}

__device__ float gamma_0(int dimension_1, float3  u_0)
{
    float _S144;
    if(dimension_1 == int(2))
    {
        _S144 = 0.0f;
    }
    else
    {
        _S144 = (F32_cos((3.14159274101257324f * u_0.z)));
    }
    return (F32_max((- (F32_log((u_0.x))) - (F32_log((u_0.y))) * _S144 * _S144), (9.99999971718068537e-10f)));
}

__device__ float3  direction_0(int dimension_2, float2  u_1)
{
    float _S145;
    if(dimension_2 == int(2))
    {
        _S145 = 0.0f;
    }
    else
    {
        _S145 = 2.0f * u_1.y - 1.0f;
    }
    float _S146 = (2.0f * u_1.x - 1.0f) * 3.14159274101257324f;
    float _S147 = (F32_sqrt(((F32_max((1.0f - _S145 * _S145), (0.0f))))));
    return normalize_0(make_float3 (_S147 * (F32_cos((_S146))), _S147 * (F32_sin((_S146))), _S145));
}

__device__ float Solids_clearance_0(Solids_0 * this_21, float3  x_16)
{
    StructuredBuffer<int4 > _S148 = this_21->nodes_0;
    int4  _S149 = __ldg((&(this_21->nodes_0)[int(0)]));
    float3  _S150 = floats_0(int3 {_S149.x, _S149.y, _S149.z}) - x_16;
    int4  _S151 = __ldg((&(_S148)[int(1)]));
    return length_0(max_1(max_1(_S150, x_16 - floats_0(int3 {_S151.x, _S151.y, _S151.z})), make_float3 (0.0f)));
}

__device__ float3  oblique_0(int dimension_3)
{
    float _S152;
    if(dimension_3 == int(2))
    {
        _S152 = 0.0f;
    }
    else
    {
        _S152 = 0.37395581603050232f;
    }
    return normalize_0(make_float3 (0.73908513784408569f, 0.56714326143264771f, _S152));
}

__device__ Line_0 Line_x24init_0(int dimension_4, float3  x_17, float3  direction_1)
{
    Line_0 _S153;
    (&_S153)->origin_0 = x_17;
    (&_S153)->along_0 = direction_1;
    bool _S154;
    if(dimension_4 == int(3))
    {
        _S154 = (F32_abs(((&_S153)->along_0.z))) > 0.69999998807907104f;
    }
    else
    {
        _S154 = false;
    }
    float3  _S155;
    if(_S154)
    {
        _S155 = make_float3 (1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S155 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    float3  _S156 = normalize_0(cross_0(_S155, (&_S153)->along_0));
    (&_S153)->across_0 = _S156;
    (&_S153)->up_0 = cross_0((&_S153)->along_0, _S156);
    (&_S153)->inverse_0 = make_float3 (1.0f) / _slang_select((abs_0((&_S153)->along_0)) < make_float3 (1.00000000362749373e-15f), make_float3 (1.00000000362749373e-15f),(&_S153)->along_0);
    return _S153;
}

__device__ bool Solids_contains_0(Solids_0 * this_22, float3  x_18)
{
    bool touches_0;
    if(((&this_22->setting_0)->nodeCount_0) == 0U)
    {
        touches_0 = true;
    }
    else
    {
        float _S157 = Solids_clearance_0(this_22, x_18);
        touches_0 = _S157 > 0.0f;
    }
    if(touches_0)
    {
        return (&this_22->setting_0)->hasRoom_0;
    }
    Line_0 _S158 = Line_x24init_0((&this_22->setting_0)->dimension_0, x_18, oblique_0((&this_22->setting_0)->dimension_0));
    float _S159 = Setting_tolerance_0(&this_22->setting_0, length_0(x_18));
    Winding_0 winding_1 = Winding_x24init_0(int(0), int(0));
    uint node_2 = 0U;
    Crossing_0 crossing_3;
    touches_0 = false;
    for(;;)
    {
        float _S160 = -16.0f * _S159;
        Line_0 _S161 = _S158;
        bool _S162 = Solids_next_0(this_22, &_S161, _S160, &node_2, &crossing_3);
        if(_S162)
        {
        }
        else
        {
            break;
        }
        Crossing_0 _S163 = crossing_3;
        uint _S164 = Crossing_facet_0(&_S163);
        float _S165 = Solids_depth_0(this_22, _S164, x_18);
        if((F32_abs((_S165))) <= _S159)
        {
            touches_0 = true;
        }
        if(((&crossing_3)->t_0) > 0.0f)
        {
            Crossing_0 _S166 = crossing_3;
            uint _S167 = Crossing_facet_0(&_S166);
            bool _S168 = Solids_ofRoom_0(this_22, _S167);
            Crossing_0 _S169 = crossing_3;
            int _S170 = Crossing_entry_0(&_S169);
            Winding_add_0(&winding_1, _S168, - _S170);
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        Winding_0 _S171 = winding_1;
        bool _S172 = Winding_isSolid_0(&_S171, (&this_22->setting_0)->hasRoom_0);
        touches_0 = _S172;
    }
    return touches_0;
}

__device__ int3  locate_0(Setting_0 * setting_2, float3  x_19, float3  * t_3)
{
    int3  _S173 = setting_2->dims_0 - make_int3 (int(1));
    float3  _S174 = make_float3 ((float)_S173.x, (float)_S173.y, (float)_S173.z);
    float3  _S175 = clamp_2(x_19 - setting_2->firstCentre_0, make_float3 (0.0f), _S174);
    *t_3 = _S175 - floor_0(_S175);
    int3  _S176 = make_int3 ((int)_S175.x, (int)_S175.y, (int)_S175.z);
    return _S176;
}

__device__ float3  tap_0(Setting_0 * setting_3, StructuredBuffer<float4 > field_0, int3  voxel_0)
{
    int3  _S177 = clamp_1(voxel_0, make_int3 (int(0)), setting_3->dims_0 - make_int3 (int(1)));
    float4  _S178 = __ldg((&(field_0)[(_S177.x * setting_3->dims_0.y + _S177.y) * setting_3->dims_0.z + _S177.z]));
    return float3 {_S178.x, _S178.y, _S178.z};
}

__device__ float cubicWeight_0(int offset_0, float t_4)
{
    float _S179 = (F32_abs((float(offset_0) - t_4)));
    float _S180;
    if(_S179 <= 1.0f)
    {
        _S180 = 1.0f + _S179 * _S179 * (1.5f * _S179 - 2.5f);
    }
    else
    {
        float _S181 = 2.0f - _S179;
        _S180 = -0.5f * (_S179 - 1.0f) * _S181 * _S181;
    }
    return _S180;
}

__device__ float3  readCubic_0(Setting_0 * setting_4, StructuredBuffer<float4 > field_1, float3  x_20)
{
    float3  t_5;
    int3  _S182 = locate_0(setting_4, x_20, &t_5);
    float3  _S183 = tap_0(setting_4, field_1, _S182);
    int2  _S184;
    if((setting_4->dimension_0) == int(2))
    {
        _S184 = make_int2 (int(0), int(0));
    }
    else
    {
        _S184 = make_int2 (int(-1), int(2));
    }
    float3  _S185 = make_float3 (0.0f);
    int i_8 = int(-1);
    float3  change_1 = _S185;
    for(;;)
    {
        if(i_8 <= int(2))
        {
        }
        else
        {
            break;
        }
        int k_0 = _S184.x;
        for(;;)
        {
            if(k_0 <= (_S184.y))
            {
            }
            else
            {
                break;
            }
            float _S186 = cubicWeight_0(i_8, t_5.x) * cubicWeight_0(k_0, t_5.z);
            float3  _S187 = tap_0(setting_4, field_1, _S182 + make_int3 (i_8, int(-1), k_0));
            float3  change_2 = change_1 + (_S187 - _S183) * make_float3 (_S186 * cubicWeight_0(int(-1), t_5.y));
            float3  _S188 = tap_0(setting_4, field_1, _S182 + make_int3 (i_8, int(0), k_0));
            float3  change_3 = change_2 + (_S188 - _S183) * make_float3 (_S186 * cubicWeight_0(int(0), t_5.y));
            float3  _S189 = tap_0(setting_4, field_1, _S182 + make_int3 (i_8, int(1), k_0));
            float3  change_4 = change_3 + (_S189 - _S183) * make_float3 (_S186 * cubicWeight_0(int(1), t_5.y));
            float3  _S190 = tap_0(setting_4, field_1, _S182 + make_int3 (i_8, int(2), k_0));
            float3  change_5 = change_4 + (_S190 - _S183) * make_float3 (_S186 * cubicWeight_0(int(2), t_5.y));
            k_0 = k_0 + int(1);
            change_1 = change_5;
        }
        i_8 = i_8 + int(1);
    }
    return _S183 + change_1;
}

__device__ float3  sampleInitial_0(Solids_0 * solids_3, StructuredBuffer<float4 > field_2, float3  x_21, float s_0, Random_0 * random_1)
{
    int _S191 = (&solids_3->setting_0)->dimension_0;
    float4  _S192 = Random_uniforms_0(random_1);
    float _S193 = 2.0f * (F32_sqrt((s_0 * gamma_0(_S191, float3 {_S192.x, _S192.y, _S192.z}))));
    float4  _S194 = Random_uniforms_0(random_1);
    float3  _S195 = direction_0(_S191, float2 {_S194.x, _S194.y}) * make_float3 (_S193);
    int _S196;
    if((&solids_3->setting_0)->antithetic_0)
    {
        _S196 = int(2);
    }
    else
    {
        _S196 = int(1);
    }
    float3  _S197 = make_float3 (0.0f);
    int side_0 = int(0);
    float3  sum_0 = _S197;
    for(;;)
    {
        if(side_0 < _S196)
        {
        }
        else
        {
            break;
        }
        float3  _S198;
        if(side_0 == int(0))
        {
            _S198 = x_21 + _S195;
        }
        else
        {
            _S198 = x_21 - _S195;
        }
        bool _S199 = Solids_contains_0(solids_3, _S198);
        if(!_S199)
        {
            float3  _S200 = readCubic_0(&solids_3->setting_0, field_2, _S198);
            sum_0 = sum_0 + _S200;
        }
        side_0 = side_0 + int(1);
    }
    return sum_0 / make_float3 (float(_S196));
}

__device__ void Moments_merge_0(Moments_0 * this_23, float3  otherMean_0, float otherCount_0, float3  otherSpread_0)
{
    float3  _S201 = otherMean_0 - this_23->mean_0;
    float _S202;
    if((this_23->count_1) == 0.0f)
    {
        _S202 = 1.0f;
    }
    else
    {
        _S202 = otherCount_0 / (this_23->count_1 + otherCount_0);
    }
    this_23->mean_0 = this_23->mean_0 + _S201 * make_float3 (_S202);
    this_23->spread_0 = this_23->spread_0 + (otherSpread_0 + _S201 * _S201 * make_float3 (this_23->count_1 * _S202));
    this_23->count_1 = this_23->count_1 + otherCount_0;
    return;
}

__device__ void Moments_add_0(Moments_0 * this_24, float3  sample_0)
{
    Moments_merge_0(this_24, sample_0, 1.0f, make_float3 (0.0f));
    return;
}

__device__ __shared__ FixedArray<float4 , 64>  means_0;

__device__ __shared__ FixedArray<float4 , 64>  spreads_0;

__device__ Moments_0 mergeGroup_0(uint lane_0, Moments_0 * own_0)
{
    Moments_0 merged_0 = *own_0;
    uint width_0 = 32U;
    for(;;)
    {
        if(width_0 > 0U)
        {
        }
        else
        {
            break;
        }
        bool _S203;
        if(lane_0 >= width_0)
        {
            _S203 = lane_0 < (2U * width_0);
        }
        else
        {
            _S203 = false;
        }
        if(_S203)
        {
            (*&means_0)[lane_0] = make_float4 ((&merged_0)->mean_0.x, (&merged_0)->mean_0.y, (&merged_0)->mean_0.z, (&merged_0)->count_1);
            (*&spreads_0)[lane_0] = make_float4 ((&merged_0)->spread_0.x, (&merged_0)->spread_0.y, (&merged_0)->spread_0.z, 0.0f);
        }
        __syncthreads();
        if(lane_0 < width_0)
        {
            uint _S204 = lane_0 + width_0;
            float4  _S205 = (*&means_0)[_S204];
            float4  _S206 = (*&spreads_0)[_S204];
            Moments_merge_0(&merged_0, float3 {_S205.x, _S205.y, _S205.z}, (*&means_0)[_S204].w, float3 {_S206.x, _S206.y, _S206.z});
        }
        width_0 = width_0 / 2U;
    }
    return merged_0;
}

__device__ uint Batch_slices_0(Batch_0 * this_25)
{
    return (this_25->samples_0 + 256U - 1U) / 256U;
}

__device__ uint Batch_slot_0(Batch_0 * this_26, uint point_0, uint slice_1)
{
    return 2U * (slice_1 * this_26->points_0 + point_0);
}

__device__ void Moments_store_0(Moments_0 * this_27, RWStructuredBuffer<float4 > partials_0, uint slot_0)
{
    *(&(partials_0)[slot_0]) = make_float4 (this_27->mean_0.x, this_27->mean_0.y, this_27->mean_0.z, this_27->count_1);
    *(&(partials_0)[slot_0 + 1U]) = make_float4 (this_27->spread_0.x, this_27->spread_0.y, this_27->spread_0.z, 0.0f);
    return;
}

extern "C" __global__ void pointwise_heat_initial(StructuredBuffer<int4 > setting_5, StructuredBuffer<int4 > nodes_2, StructuredBuffer<float4 > facets_2, StructuredBuffer<float4 > field_3, StructuredBuffer<float4 > points_1, RWStructuredBuffer<float4 > partials_1, int4  range_0, float time_0)
{
    bool _S207;
    Batch_0 _S208 = Batch_x24init_0(range_0);
    uint _S209 = groupIndex_0(blockIdx);
    uint _S210 = _S209 % _S208.points_0;
    uint _S211 = _S209 / _S208.points_0;
    Setting_0 _S212 = Setting_x24init_0(setting_5);
    Solids_0 _S213 = Solids_x24init_0(&_S212, nodes_2, facets_2);
    float4  _S214 = __ldg((&(points_1)[_S208.firstPoint_0 + _S210]));
    uint _S215 = threadIdx.x;
    uint _S216 = _S211 * 256U + _S215;
    float3  _S217 = float3 {_S214.x, _S214.y, _S214.z};
    Random_0 _S218 = _S213.setting_0.random_0;
    Random_0 _S219 = Random_at_0(&_S218, _S217);
    uint _S220 = _S208.firstSample_0 + _S216;
    Random_0 _S221 = _S219;
    Random_0 _S222 = Random_fork_0(&_S221, 3U, _S220, 0U);
    Random_0 random_2 = _S222;
    Moments_0 moments_0 = Moments_x24init_0();
    uint sample_1 = _S216;
    for(;;)
    {
        Batch_0 _S223 = _S208;
        uint _S224 = Batch_end_0(&_S223, _S211);
        if(sample_1 < _S224)
        {
            _S207 = (_S214.w) == 0.0f;
        }
        else
        {
            _S207 = false;
        }
        if(_S207)
        {
        }
        else
        {
            break;
        }
        Solids_0 _S225 = _S213;
        float3  _S226 = sampleInitial_0(&_S225, field_3, _S217, time_0, &random_2);
        Moments_add_0(&moments_0, _S226);
        sample_1 = sample_1 + 64U;
    }
    Moments_0 _S227 = moments_0;
    Moments_0 _S228 = mergeGroup_0(_S215, &_S227);
    moments_0 = _S228;
    if(_S215 == 0U)
    {
        Batch_0 _S229 = _S208;
        uint _S230 = Batch_slices_0(&_S229);
        _S207 = _S211 < _S230;
    }
    else
    {
        _S207 = false;
    }
    if(_S207)
    {
        Batch_0 _S231 = _S208;
        uint _S232 = Batch_slot_0(&_S231, _S210, _S211);
        Moments_0 _S233 = moments_0;
        Moments_store_0(&_S233, partials_1, _S232);
    }
    return;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ Picker_0 Picker_x24init_0(float chance_1, float count_2, float pickedT_1, uint picked_1)
{
    Picker_0 _S234;
    (&_S234)->chance_0 = chance_1;
    (&_S234)->count_0 = count_2;
    (&_S234)->pickedT_0 = pickedT_1;
    (&_S234)->picked_0 = picked_1;
    return _S234;
}

__device__ float3  Solids_ontoPlane_0(Solids_0 * this_28, uint facet_6, float3  x_22)
{
    float3  _S235 = Solids_normal_0(this_28, facet_6);
    float _S236 = Solids_depth_0(this_28, facet_6, x_22);
    return x_22 - _S235 * make_float3 (_S236);
}

struct Landing_0
{
    float3  y_5;
    uint facet_7;
    float weight_0;
};

__device__ Landing_0 Landing_x24init_0(float3  y_6, uint facet_8, float weight_1)
{
    Landing_0 _S237;
    (&_S237)->y_5 = y_6;
    (&_S237)->facet_7 = facet_8;
    (&_S237)->weight_0 = weight_1;
    return _S237;
}

__device__ Landing_0 sampleLine_0(Solids_0 * solids_4, float3  x_23, float3  u_2)
{
    Line_0 _S238 = Line_x24init_0((&solids_4->setting_0)->dimension_0, x_23, direction_0((&solids_4->setting_0)->dimension_0, float2 {u_2.x, u_2.y}));
    Picker_0 picker_0 = Picker_x24init_0(u_2.z, 0.0f, 0.0f, 0U);
    Line_0 _S239 = _S238;
    followLine_0(solids_4, &_S239, &picker_0);
    float3  _S240 = Solids_ontoPlane_0(solids_4, (&picker_0)->picked_0, x_23 + _S238.along_0 * make_float3 ((&picker_0)->pickedT_0));
    uint _S241 = (&picker_0)->picked_0;
    float _S242 = Solids_depth_0(solids_4, (&picker_0)->picked_0, x_23);
    float _S243;
    if(_S242 < 0.0f)
    {
        _S243 = (&picker_0)->count_0;
    }
    else
    {
        _S243 = - (&picker_0)->count_0;
    }
    return Landing_x24init_0(_S240, _S241, _S243);
}

__device__ float3  Solids_velocity_0(Solids_0 * this_29, uint facet_9, float3  x_24)
{
    float3  _S244 = Solids_corner_0(this_29, facet_9, 0U);
    float3  _S245 = Solids_corner_0(this_29, facet_9, 1U);
    float3  _S246 = _S245 - _S244;
    float3  _S247;
    if(((&this_29->setting_0)->dimension_0) == int(2))
    {
        _S247 = make_float3 (0.0f, 0.0f, 1.0f);
    }
    else
    {
        float3  _S248 = Solids_corner_0(this_29, facet_9, 2U);
        _S247 = _S248 - _S244;
    }
    float3  _S249 = cross_0(_S246, _S247);
    float3  _S250 = _S249 / make_float3 ((F32_max((dot_0(_S249, _S249)), (1.00000000317107685e-30f))));
    float3  _S251 = x_24 - _S244;
    float _S252 = saturate_0(dot_0(cross_0(_S251, _S247), _S250));
    float _S253 = saturate_0(dot_0(cross_0(_S246, _S251), _S250));
    float3  _S254 = Solids_corner_0(this_29, facet_9, 4U);
    float3  _S255 = Solids_corner_0(this_29, facet_9, 5U);
    float3  _S256 = _S254 + (_S255 - _S254) * make_float3 (_S252);
    float3  _S257 = Solids_corner_0(this_29, facet_9, 6U);
    return _S256 + (_S257 - _S254) * make_float3 (_S253);
}

extern "C" __global__ void pointwise_heat_walk(StructuredBuffer<int4 > setting_6, StructuredBuffer<int4 > nodes_3, StructuredBuffer<float4 > facets_3, StructuredBuffer<float4 > field_4, StructuredBuffer<float4 > points_2, RWStructuredBuffer<float4 > places_0, RWStructuredBuffer<float4 > samples_1, RWStructuredBuffer<int> owed_0, RWStructuredBuffer<uint> unfinished_0, int4  range_1, float4  wall_0, float time_1, int perStep_0, uint launch_0)
{
    Batch_0 _S258 = Batch_x24init_0(range_1);
    uint _S259 = threadIndex_0(blockIdx, threadIdx, 64U);
    bool _S260;
    if(_S259 >= (_S258.points_0 * _S258.samples_0))
    {
        _S260 = true;
    }
    else
    {
        if(launch_0 > 0U)
        {
            _S260 = (*(&(owed_0)[_S259])) < int(0);
        }
        else
        {
            _S260 = false;
        }
    }
    if(_S260)
    {
        return;
    }
    Setting_0 _S261 = Setting_x24init_0(setting_6);
    Setting_0 _S262 = _S261;
    Solids_0 _S263 = Solids_x24init_0(&_S262, nodes_3, facets_3);
    uint _S264 = _S259 / _S258.samples_0;
    float4  _S265 = __ldg((&(points_2)[_S258.firstPoint_0 + _S264]));
    uint _S266 = _S259 % _S258.samples_0;
    uint _S267 = _S258.firstSample_0 + _S266;
    float3  _S268 = float3 {_S265.x, _S265.y, _S265.z};
    Random_0 _S269 = _S261.random_0;
    Random_0 _S270 = Random_at_0(&_S269, _S268);
    uint _S271 = launch_0 + 1U;
    Random_0 _S272 = _S270;
    Random_0 _S273 = Random_fork_0(&_S272, 3U, _S267, _S271);
    Random_0 random_3 = _S273;
    bool _S274 = launch_0 == 0U;
    float4  place_0;
    if(_S274)
    {
        place_0 = make_float4 (_S268.x, _S268.y, _S268.z, time_1);
    }
    else
    {
        place_0 = *(&(places_0)[_S259]);
    }
    float3  sum_1;
    if(_S274)
    {
        sum_1 = make_float3 (0.0f);
    }
    else
    {
        float4  _S275 = *(&(samples_1)[_S259]);
        sum_1 = float3 {_S275.x, _S275.y, _S275.z};
    }
    float weight_2;
    if(_S274)
    {
        weight_2 = -0.5f;
    }
    else
    {
        weight_2 = (*(&(samples_1)[_S259])).w;
    }
    int left_1;
    if(_S274)
    {
        if((_S265.w) == 0.0f)
        {
            left_1 = int(0);
        }
        else
        {
            left_1 = int(-1);
        }
    }
    else
    {
        left_1 = *(&(owed_0)[_S259]);
    }
    uint turn_0 = 0U;
    for(;;)
    {
        if(turn_0 < 3U)
        {
            _S260 = left_1 >= int(0);
        }
        else
        {
            _S260 = false;
        }
        if(_S260)
        {
        }
        else
        {
            break;
        }
        bool _S276;
        float3  sum_2;
        float weight_3;
        int left_2;
        if(left_1 == int(0))
        {
            float4  _S277 = Random_uniforms_0(&random_3);
            float _S278 = 0.25f / gamma_0(_S261.dimension_0, float3 {_S277.x, _S277.y, _S277.z});
            float4  _S279 = place_0;
            float3  _S280 = float3 {_S279.x, _S279.y, _S279.z};
            Solids_0 _S281 = _S263;
            float _S282 = Solids_clearance_0(&_S281, _S280);
            float _S283 = place_0.w;
            float4  place_1;
            if((_S282 * _S282 * _S278) < _S283)
            {
                float4  _S284 = Random_uniforms_0(&random_3);
                float3  _S285 = float3 {_S284.x, _S284.y, _S284.z};
                Solids_0 _S286 = _S263;
                Landing_0 _S287 = sampleLine_0(&_S286, _S280, _S285);
                float3  _S288 = _S287.y_5 - _S280;
                float4  place_2 = make_float4 (_S287.y_5.x, _S287.y_5.y, _S287.y_5.z, _S283 - dot_0(_S288, _S288) * _S278);
                if((_S287.weight_0) != 0.0f)
                {
                    _S276 = (place_2.w) > 0.0f;
                }
                else
                {
                    _S276 = false;
                }
                if(_S276)
                {
                    float weight_4 = weight_2 * - _S287.weight_0;
                    Solids_0 _S289 = _S263;
                    float3  _S290 = Solids_velocity_0(&_S289, _S287.facet_7, _S287.y_5);
                    float3  sum_3 = sum_1 + (float3 {wall_0.x, wall_0.y, wall_0.z} + make_float3 (wall_0.w) * _S290) * make_float3 (2.0f * weight_4);
                    left_2 = perStep_0;
                    weight_3 = weight_4;
                    sum_2 = sum_3;
                }
                else
                {
                    left_2 = int(-1);
                    weight_3 = weight_2;
                    sum_2 = sum_1;
                }
                place_1 = place_2;
            }
            else
            {
                place_1 = place_0;
                left_2 = int(-1);
                weight_3 = weight_2;
                sum_2 = sum_1;
            }
            place_0 = place_1;
        }
        else
        {
            left_2 = left_1;
            weight_3 = weight_2;
            sum_2 = sum_1;
        }
        float3  _S291 = make_float3 (0.0f);
        uint taken_0 = 0U;
        left_1 = left_2;
        float3  initial_0 = _S291;
        for(;;)
        {
            if(taken_0 < 5U)
            {
                _S276 = left_1 > int(0);
            }
            else
            {
                _S276 = false;
            }
            if(_S276)
            {
            }
            else
            {
                break;
            }
            float4  _S292 = place_0;
            float3  _S293 = float3 {_S292.x, _S292.y, _S292.z};
            float _S294 = place_0.w;
            Solids_0 _S295 = _S263;
            float3  _S296 = sampleInitial_0(&_S295, field_4, _S293, _S294, &random_3);
            float3  initial_1 = initial_0 + _S296;
            int _S297 = left_1 - int(1);
            taken_0 = taken_0 + 1U;
            left_1 = _S297;
            initial_0 = initial_1;
        }
        float3  sum_4 = sum_2 - initial_0 * make_float3 (2.0f * weight_3 / float(perStep_0));
        turn_0 = turn_0 + 1U;
        weight_2 = weight_3;
        sum_1 = sum_4;
    }
    *(&(samples_1)[_S259]) = make_float4 (sum_1.x, sum_1.y, sum_1.z, weight_2);
    *(&(owed_0)[_S259]) = left_1;
    if(left_1 >= int(0))
    {
        *(&(places_0)[_S259]) = place_0;
        uint _S298 = atomicAdd((&(unfinished_0)[int(0)]), 1U);
    }
    return;
}
